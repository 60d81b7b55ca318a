import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkout, workspace } from '../cli/workspace.js';

test('the linter finds each import from further down the table of folders', () => {
  const { spawn } = workspace({
    'docs/architecture.md': readFileSync(join(checkout, 'docs/architecture.md')),
    'compiler/check/queries/a.ts': "import { a } from '../dynamic/a.js'; import { b } from '../../values/b.js';",
    'compiler/ir/a.ts': "import type { Span } from '../syntax/source.js'; export * from '../diagnostics/a.js';",
    'compiler/new/a.ts': '',
    'compiler/values/a.ts': "await import('../builtins/a.js');",
    'runtime/a.ts': "import '../compiler/syntax/source.js';",
  });
  const { status, stderr } = spawn(process.execPath, [join(checkout, 'scripts/layers.js')]);
  expect(stderr.match(/^\S+ (?:imports [^,]+|has no row)/gm)).toEqual([
    'compiler/ir/a.ts imports compiler/diagnostics/a.ts',
    'compiler/new/a.ts has no row',
    'compiler/values/a.ts imports compiler/builtins/a.ts',
    'runtime/a.ts imports compiler/syntax/source.ts',
  ]);
  expect(status).toBe(1);
});
