import type { Program, Routine } from '../ir/index.js';
import { triggersOf } from '../ir/reactions.js';
import { type Visitor, walker } from '../ir/walk.js';

/** Leaves out the private, dropped and replaced routines that nothing calls, and the script unless it is wanted. */
export function keepReachable(program: Program, withScript: boolean): Program {
  const script = withScript ? program.script : [];
  const hidden = new Map(program.routines.filter(({ exported }) => !exported).map((each) => [each.routine, each]));
  const pending = [...program.routines.filter(({ exported }) => exported), ...script.map((step) => step.definition)];

  const reach = (routine: Routine): void => {
    const definition = hidden.get(routine);
    if (definition) pending.push(definition);
    hidden.delete(routine);
  };
  const visitor: Visitor = {
    expression: (node) => void (node.kind === 'invoke' && reach(node.routine)),
    relation(node): void {
      if (node.kind === 'function') reach(node.routine);
      if (node.kind === 'change') for (const { routine } of triggersOf(node)) reach(routine);
    },
    statement: (node) => void (node.kind === 'call' && reach(node.routine)),
  };
  const walk = walker(visitor);
  for (const { value } of program.globals) walk.expression(value);
  for (const { defaults, body } of pending) {
    if (hidden.size === 0) break;
    for (const value of defaults.values()) walk.expression(value);
    for (const statement of body) walk.statement(statement);
  }
  return { ...program, script, routines: program.routines.filter(({ routine }) => !hidden.has(routine)) };
}
