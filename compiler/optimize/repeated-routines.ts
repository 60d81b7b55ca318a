import { calleeFinder, callVisitor } from '../ir/callees.js';
import { definitionsOf, mapDefinitions } from '../ir/definitions.js';
import type { Program, Routine } from '../ir/index.js';
import { walker, walkStatements } from '../ir/walk.js';

/** Marks the routines that run as often as the body of a loop does, so that they handle errors as cheaply. */
export function markRepeatedRoutines(program: Program): Program {
  const repeated = new Set<Routine>();
  const inside = walker(callVisitor((routine) => repeated.add(routine)));
  for (const { body } of definitionsOf(program)) {
    walkStatements(body, {
      statement(node) {
        const isLoop = node.kind === 'loop' || node.kind === 'for';
        if (isLoop) inside.statement(node);
        return !isLoop;
      },
      relation(node) {
        inside.relation(node);
        return false;
      },
    });
  }
  const calleesOf = calleeFinder(program);
  for (const routine of repeated) for (const callee of calleesOf(routine)) repeated.add(callee);
  return mapDefinitions(program, (each) => (repeated.has(each.routine) ? { ...each, isRepeated: true } : each));
}
