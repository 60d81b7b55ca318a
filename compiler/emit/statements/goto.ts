import type { Statement } from '../../ir/index.js';
import { type Frame, inBlock } from '../frame.js';
import { addExits, destination } from './flow.js';
import { emitStatements } from './index.js';

/** A list of statements that GOTO can enter: a `switch` whose cases fall through, in a loop that restarts it. */
export function emitWithLandings(statements: readonly Statement[], frame: Frame): void {
  const entry = frame.names.fresh('entry');
  const label = frame.routine.labels.fresh('jumps');
  const stretches: Statement[][] = [[]];
  for (const node of statements) {
    if (node.kind !== 'landing') stretches.at(-1)?.push(node);
    else {
      addExits(node.label, { goto: destination(frame, `${entry} = ${stretches.length}; continue ${label};`) }, frame);
      stretches.push([]);
    }
  }
  const loop = inBlock(frame, `${label}: for (let ${entry} = 0; ; )`);
  const cases = inBlock(loop, `switch (${entry})`);
  for (const [position, stretch] of stretches.entries()) {
    frame.routine.conditionIsClear = false;
    emitStatements(stretch, inBlock(cases, `case ${position}:`));
  }
  loop.code.line('break;');
}
