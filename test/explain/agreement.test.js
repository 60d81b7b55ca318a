// Holds the explanation of every fixture against its generated code.
import { readFileSync } from 'node:fs';
import { explain } from 'sqlpl';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { quote } from '../../compiler/emit/js.js';
import { readCases } from '../support/cases.js';
import { generate } from '../support/program.js';
import { nodesOf } from './support.js';

/** What only a check of that kind writes, and all that it may write. One that jumps to a handler sets `failure`. */
const SIGNS = {
  bounds: [/\b(?:nullElement|makeRoom|checkSubscript)\(/, /\b(?:nullElement|makeRoom|checkSubscript)\(|failure/],
  overflow: [
    /\bdivideIntegers\(|\bcheck(?:Smallint|Integer|Bigint|Decimal)\(.*'(?:assignment|cast)'\)/,
    /\b(?:check(?:Smallint|Integer|Bigint|Decimal)|divideIntegers)\(|failure/,
  ],
  division: [/\bnonZero\(/, /\b(?:nonZero|divide\w*|remainder)\(/],
  copy: [/(?<!=> )\b(?:copyArray|trimArray)\(/, /\b(?:copyArray|trimArray|argument)\(/],
};

function expectAgreement(routines, code, name) {
  const all = (part) => routines.flatMap((routine) => routine[part]);
  for (const [kind, [certain, possible]] of Object.entries(SIGNS)) {
    if (all('checks').some((check) => check.kind === kind)) expect(code, `${name}: ${kind}`).toMatch(possible);
    else expect(code, `${name}: ${kind}`).not.toMatch(certain);
  }
  const hasCountingLoop = all('loops').some(({ form }) => form === 'counted');
  const bodies = code.match(/^(?:async )?function run.*?^\}/gms) ?? [];
  // Some queries have such loops of their own.
  if (hasCountingLoop || all('queries').length === 0)
    expect(bodies.join().includes('for (; '), `${name}: loops`).toBe(hasCountingLoop);
  for (const routine of routines) {
    const header = `export ${routine.asyncBecause.length > 0 ? 'async ' : ''}function ${routine.export}(`;
    if (code.includes(`function ${routine.export}(`)) expect(code, name).toContain(header);
  }
  const sent = all('queries').flatMap(({ plan }) => nodesOf(plan).flatMap(({ database }) => database?.sql ?? []));
  for (const sql of sent) expect(code, name).toContain(quote(sql));
  for (const [, literal] of code.matchAll(/^const query\d* = \{ text: (.*) \};$/gm))
    expect(sent.map(quote), name).toContain(literal);
}

test.each(globSync('fixtures/**/*.cases').sort())('%s', async (path) => {
  for (const { name, sources, options, expectations } of readCases(readFileSync(path, 'utf8'))) {
    if (expectations.some((text) => /^(?:rejected|accepted)\b/.test(text))) continue;
    const { routines } = await explain(sources, options);
    expectAgreement(routines, (await generate(sources, { ...options, declarations: false }))['index.js'], name);
  }
});
