import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { describe, test } from 'vitest';
import { readCases, runCase } from './support/cases.js';
import { onEachDatabase } from './support/database.js';

onEachDatabase((_, database) => {
  for (const path of globSync('fixtures/cases/tables/**/*.cases').sort()) {
    describe(path, () => {
      for (const each of readCases(readFileSync(path, 'utf8'))) test(each.name, () => runCase(each, database));
    });
  }
});
