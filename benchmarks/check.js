// Measures `check`: its throughput, its start-up and its growth. Every figure is a ratio within this run.
// Usage: check.js [throughput] [start-up] [growth]
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'sql-parser-cst';
import { check, compile } from 'sqlpl';
import { queries, routine, shapes, TABLES } from './check-sources.js';
import { median } from './routines/workloads.js';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const LARGER = 10;

/** Processor time, which other processes disturb less than they do the clock. */
function busyTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The median milliseconds of each contestant, run in turns. */
async function race(contestants, { rounds, warmUp = 2, clock = busyTime }) {
  const times = contestants.map(() => []);
  for (let round = -warmUp; round < rounds; round++) {
    for (const [position, work] of contestants.entries()) {
      const start = clock();
      await work();
      if (round >= 0) times[position].push(clock() - start);
    }
  }
  return times.map(median);
}

function report(title, ratio, isMet, details) {
  console.log(`${title.padEnd(34)} ${ratio.toFixed(1).padStart(5)}×  ${isMet ? 'ok    ' : 'MISSED'}  ${details}`);
  if (!isMet) process.exitCode = 1;
}

async function runClean(phase, content) {
  const { diagnostics } = await phase([{ path: 'bench.sql', content }], { allowMissing: true, declarations: false });
  assert.equal(diagnostics.find(({ severity }) => severity === 'error')?.message, undefined);
}

async function throughput() {
  const text = queries(200);
  const lines = text.split('\n').length;
  // Not in turns, or each would collect the other's garbage. The warm-up is long because processor time counts the
  // engine's compiler threads too.
  async function speedsOf(work) {
    const [busy] = await race([work], { warmUp: 30, rounds: 9 });
    const [elapsed] = await race([work], { warmUp: 0, rounds: 9, clock: () => performance.now() });
    return [busy, elapsed].map((time) => Math.round((1000 * lines) / time));
  }
  const ours = await speedsOf(() => runClean(check, TABLES + text));
  const theirs = await speedsOf(() => parse(text, { dialect: 'postgresql' }));
  console.log('lines a second, at least 3×');
  for (const [at, title] of ['  by processor time', '  by the clock'].entries()) {
    const ratio = ours[at] / theirs[at];
    report(title, ratio, ratio >= 3, `${ours[at]}, sql-parser-cst ${theirs[at]}`);
  }
}

async function startUp() {
  const folder = mkdtempSync(join(tmpdir(), 'sqlpl-bench-'));
  writeFileSync(join(folder, 'small.sql'), TABLES + routine(1));
  const node = (args) => () => execFileSync(process.execPath, args, { cwd: folder });
  // Node.js does not tell a parent the processor time of a child.
  const [ours, bare] = await race([node([CLI, 'check', 'small.sql']), node(['-e', ''])], {
    rounds: 15,
    clock: () => performance.now(),
  });
  rmSync(folder, { recursive: true });
  report('start-up, at most 6×', ours / bare, ours <= 6 * bare, `${ours.toFixed(0)} ms, node ${bare.toFixed(0)} ms`);
}

async function growth() {
  console.log(`${LARGER} times the input, at most 13×`);
  for (const [name, [size, make]] of Object.entries(shapes)) {
    const [small, large] = [make(size), make(size * LARGER)];
    // What is missing cannot be built.
    for (const [title, phase] of Object.entries(name === 'missing objects' ? { check } : { check, compile })) {
      // The small source is read ten times, so that both sides make as much garbage.
      const repeated = async () => {
        for (let count = 0; count < LARGER; count++) await runClean(phase, small);
      };
      const [tenSmall, oneLarge] = await race([repeated, () => runClean(phase, large)], { rounds: 3 });
      const ratio = (LARGER * oneLarge) / tenSmall;
      report(`  ${title}: ${name}`, ratio, ratio <= 13, `${oneLarge.toFixed(0)} ms for ${size * LARGER}`);
    }
  }
}

const parts = { throughput, 'start-up': startUp, growth };
const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : Object.keys(parts)) await parts[name]();
