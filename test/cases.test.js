import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { describe, test } from 'vitest';
import { readCases, runCase } from './support/cases.js';

for (const path of globSync('fixtures/**/*.cases', { ignore: 'fixtures/cases/tables/**' }).sort()) {
  describe(path, () => {
    for (const testCase of readCases(readFileSync(path, 'utf8'))) test(testCase.name, () => runCase(testCase));
  });
}
