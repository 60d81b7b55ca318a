import { expect, test } from 'vitest';
import { projectWorkspace } from '../cli/workspace.js';

const SQL = `CREATE FUNCTION share(part INT) RETURNS INT
  RETURN 100 / part;
CREATE PROCEDURE add_shares(IN first_part INT, OUT grand_total INT)
BEGIN
  DECLARE i INT DEFAULT 0;
  SET grand_total = 0;
  WHILE i < 2 DO
    IF i = 0 THEN
      SET grand_total = share(first_part);
    ELSEIF i = 1 THEN
      SET grand_total = grand_total + 1;
    END IF;
    SET i = i + 1;
  END WHILE;
END;`;

// Does what an editor's debugger does: finds the places of each SQL line in the map, and reads the variables there.
const DEBUGGER = `import { readFileSync } from 'node:fs';
import { Session } from 'node:inspector';
import { allGeneratedPositionsFor, LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { addShares } from './out/index.js';

const map = new TraceMap(readFileSync('out/index.js.map', 'utf8'));
const session = new Session();
session.connect();
session.post('Debugger.enable');
for (const line of [6, 9, 10, 11, 13]) {
  const original = { source: '../sql/shares.sql', line, column: 0, bias: LEAST_UPPER_BOUND };
  const [place] = allGeneratedPositionsFor(map, original);
  const url = import.meta.resolve('./out/index.js');
  session.post('Debugger.setBreakpointByUrl', { url, lineNumber: place.line - 1, columnNumber: place.column });
}
session.on('Debugger.paused', ({ params: { callFrames: [{ location, callFrameId }] } }) => {
  const { line } = originalPositionFor(map, { line: location.lineNumber + 1, column: location.columnNumber });
  const expression = '[firstPart, grandTotal, i].join()';
  session.post('Debugger.evaluateOnCallFrame', { callFrameId, expression }, (_, { result }) => {
    console.log(line + ': ' + result.value);
  });
});
addShares({ firstPart: 4 });`;

test.each([[[]], [['--no-optimize']]])('built with %j, breakpoints and stack traces land on lines of SQL', (flags) => {
  const project = projectWorkspace({
    'sql/shares.sql': SQL,
    'debug.js': DEBUGGER,
    'fail.js': "import { addShares } from './out/index.js';\naddShares({ firstPart: 0 });",
  });
  project.sqlpl('build', 'sql', '--out', 'out', '--no-declarations', ...flags);

  const { stdout, stderr } = project.spawn(process.execPath, ['debug.js']);
  const stops = ['6: 4,,0', '9: 4,0,0', '13: 4,25,0', '10: 4,25,1', '11: 4,25,1', '13: 4,26,1'];
  expect(stdout.trim().split('\n'), stderr).toEqual(stops);

  const failure = project.spawn(process.execPath, ['--enable-source-maps', 'fail.js']).stderr;
  const frames = failure.match(/(?<=^ +at .*)\w+\.\w+:\d+/gm);
  expect(frames, failure).toEqual(['shares.sql:2', 'shares.sql:9', 'shares.sql:3', 'fail.js:2']);
});
