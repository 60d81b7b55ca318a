import { expect, test } from 'vitest';
import { renderAnnotation } from '../../compiler/diagnostics/render/github.js';
import { renderPretty } from '../../compiler/diagnostics/render/pretty.js';
import { renderSarif } from '../../compiler/diagnostics/render/sarif.js';

const diagnostic = (fields) => ({
  ...{ severity: 'error', code: 'some-fault', message: 'wrong', file: 'a.sql', sourceLine: 'SET x = y' },
  ...{ line: 3, column: 5, endLine: 3, endColumn: 6, ...fields },
});

test.each([
  ['a tab', { sourceLine: '\tab x' }, '\tab x', '\t   ^'],
  ['wide characters', { sourceLine: "'日本'名" }, "'日本'名", '      ^^'],
  ['an escape sequence', { sourceLine: '\x1b[2Jx' }, '␛[2Jx', '    ^'],
  ['several lines', { endLine: 4, endColumn: 2 }, 'SET x = y', '    ^^^^^'],
  ['the end of the line', { column: 10, endColumn: 10 }, 'SET x = y', '         ^'],
  [
    'a very long line',
    { sourceLine: 'x'.repeat(900), column: 501, endColumn: 502 },
    `…${'x'.repeat(200)}…`,
    `${' '.repeat(101)}^`,
  ],
])('the marker lines up with %s', (_, fields, text, marker) => {
  expect(renderPretty(diagnostic(fields), false).split('\n').slice(1, 3)).toEqual([`  3 | ${text}`, `    | ${marker}`]);
});

test('colour is added only on request', () => {
  expect(renderPretty(diagnostic(), true)).toContain('\x1b[31merror:');
  expect(renderPretty(diagnostic(), false)).not.toContain('\x1b');
});

test('SQL text cannot start a second workflow command', () => {
  expect(renderAnnotation(diagnostic({ file: 'a,b:c.sql', message: '100%\r\n::stop-commands::x', hint: 'fix' }))).toBe(
    '::error file=a%2Cb%3Ac.sql,line=3,endLine=3,col=5,endColumn=6,title=some-fault::100%25%0D%0A::stop-commands::x%0Ahint: fix',
  );
});

test.each([
  ['sql/my #1.sql', 'sql/my%20%231.sql'],
  ['/srv/a.sql', 'file:///srv/a.sql'],
  ['C:/db/a.sql', 'file:///C:/db/a.sql'],
])('SARIF locates %s at %s, and keeps SQL text from being a link', (file, uri) => {
  const log = JSON.parse(renderSarif([diagnostic({ file, message: 'a[1] [x](y) {0}' })], '1.2.3'));
  const region = { startLine: 3, startColumn: 5, endLine: 3, endColumn: 6 };
  expect(log).toMatchObject({ version: '2.1.0', runs: [{ tool: { driver: { rules: [{ id: 'some-fault' }] } } }] });
  expect(log.runs[0].results).toMatchObject([
    {
      ...{ ruleId: 'some-fault', ruleIndex: 0, level: 'error' },
      message: { text: 'a[1] \\[x\\](y) {{0}}' },
      locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
    },
  ]);
});
