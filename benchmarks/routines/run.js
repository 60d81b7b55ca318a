// Compiled routines beside hand-written JavaScript and PL/pgSQL. docs/performance.md gives the method.
// Usage: npm run bench [-- WORKLOAD...]
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile } from 'sqlpl';
import { openEmbedded, openServer } from './postgres.js';
import { FOLDERS, readWorkloadFile, workloads } from './workloads.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

async function buildAll(builds) {
  for (const folder of Object.keys(FOLDERS)) {
    for (const build of ['optimized', 'plain']) {
      const sources = [{ path: 'routines.sql', content: readWorkloadFile(folder, 'routines.sql') }];
      const { files, diagnostics } = await compile(sources, { optimize: build === 'optimized', declarations: false });
      const module = files.find(({ path }) => path === 'index.js');
      if (!module) throw new Error(diagnostics.map(({ line, message }) => `${folder}:${line}: ${message}`).join('\n'));
      writeFileSync(join(builds, `${folder}-${build}.mjs`), module.text);
    }
  }
}

async function measureAll(chosen, builds) {
  const measure = (task, { name }) =>
    JSON.parse(execFileSync(process.execPath, [here('measure.js'), task, name, builds], { encoding: 'utf8' }));
  const rows = chosen.map((workload) => ({
    workload,
    ...measure('time', workload),
    plain: measure('plain', workload),
    growth: workload.isLinear ? measure('growth', workload) : undefined,
    memory: measure('memory-compiled', workload) / measure('memory-by-hand', workload),
  }));
  const server = await openServer();
  for (const row of rows)
    Object.assign(row, { inside: await server.inside(row.workload), called: await server.fromNode(row.workload) });
  await server.close();
  const embedded = await openEmbedded();
  for (const row of rows) row.embedded = await embedded.fromNode(row.workload);
  await embedded.close();
  return rows;
}

const milliseconds = (time) => time.toFixed(time < 100 ? 1 : 0);
const COLUMNS = {
  Workload: (row) => row.workload.name,
  Compiled: (row) => milliseconds(row.compiled),
  'By hand': (row) => milliseconds(row.byHand),
  Ratio: (row) => (row.compiled / row.byHand).toFixed(2),
  Plain: (row) => milliseconds(row.plain),
  'In server': (row) => milliseconds(row.inside),
  'Server from Node.js': (row) => milliseconds(row.called),
  PGlite: (row) => milliseconds(row.embedded),
  'Growth (by hand)': ({ growth }) => (growth ? `${growth.compiled.toFixed(1)} (${growth.byHand.toFixed(1)})` : '-'),
  Memory: (row) => row.memory.toFixed(2),
};

function report(rows) {
  const line = (cells) => console.log(`| ${cells.join(' | ')} |`);
  line(Object.keys(COLUMNS));
  line(Object.keys(COLUMNS).map((_, position) => (position === 0 ? '---' : '--:')));
  for (const row of rows) line(Object.values(COLUMNS).map((cell) => cell(row)));
  console.log();

  const summarize = (title, ratios) => {
    if (ratios.length === 0) return;
    const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
    console.log(
      `${title}: geometric mean ${mean.toFixed(2)}, from ${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`,
    );
  };
  for (const folder of Object.keys(FOLDERS)) {
    summarize(
      `Compiled / by hand, ${folder}`,
      rows.filter(({ workload }) => workload.folder === folder).map((row) => row.compiled / row.byHand),
    );
  }
  summarize(
    'PL/pgSQL in the server / compiled',
    rows.map((row) => row.inside / row.compiled),
  );
  summarize(
    'PL/pgSQL from Node.js / compiled',
    rows.map((row) => row.called / row.compiled),
  );
  summarize(
    'PL/pgSQL on PGlite / compiled',
    rows.map((row) => row.embedded / row.compiled),
  );
}

const names = process.argv.slice(2);
const unknown = names.filter((name) => !workloads.some((workload) => workload.name === name));
if (unknown.length > 0) throw new Error(`There is no workload ${unknown.join(', ')}`);

// Inside the package, where `sqlpl/runtime` resolves.
mkdirSync(here('../../.scratch'), { recursive: true });
const builds = mkdtempSync(here('../../.scratch/benchmark-'));
try {
  await buildAll(builds);
  report(
    await measureAll(
      workloads.filter(({ name }) => names.length === 0 || names.includes(name)),
      builds,
    ),
  );
} finally {
  rmSync(builds, { recursive: true });
}
