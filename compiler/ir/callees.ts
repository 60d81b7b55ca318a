import { definitionsOf } from './definitions.js';
import type { Program, Routine } from './index.js';
import { triggersOf } from './reactions.js';
import { type Visitor, walker } from './walk.js';

/** A visitor that reports each call, and each trigger that a data change fires. */
export const callVisitor = (onCall: (routine: Routine) => unknown, onTrigger = onCall): Visitor => ({
  expression: (node) => void (node.kind === 'invoke' && onCall(node.routine)),
  relation(node): void {
    if (node.kind === 'function') onCall(node.routine);
    if (node.kind === 'change') for (const { routine } of triggersOf(node)) onTrigger(routine);
  },
  statement: (node) => void (node.kind === 'call' && onCall(node.routine)),
});

/** Gives what a routine calls: in its body and defaults, in the triggers that it fires and in the defaults of globals. */
export function calleeFinder(program: Program): (caller: Routine) => Routine[] {
  const definitions = new Map(definitionsOf(program).map((each) => [each.routine, each]));
  const initialValues = new Map(program.globals.map(({ variable, value }) => [variable, value]));
  return (caller) => {
    const callees = new Set<Routine>();
    const entered = new Set<unknown>();
    const enter = (routine: Routine): void => {
      const definition = entered.has(routine) ? undefined : definitions.get(routine);
      entered.add(routine);
      for (const value of definition?.defaults.values() ?? []) walk.expression(value);
      for (const statement of definition?.body ?? []) walk.statement(statement);
    };
    const calls = callVisitor((routine) => callees.add(routine), enter);
    const walk = walker({
      ...calls,
      expression(node) {
        calls.expression?.(node);
        const value = node.kind === 'global' ? initialValues.get(node.variable) : undefined;
        if (value && !entered.has(value) && entered.add(value)) walk.expression(value);
      },
    });
    enter(caller);
    return [...callees].filter((routine) => definitions.has(routine));
  };
}
