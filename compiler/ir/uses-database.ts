import type { Program } from './program.js';
import { usesTableItself } from './tables.js';
import { walker } from './walk.js';

/** Whether running any of it could reach a database. */
export function usesDatabase({ routines, script, globals }: Program): boolean {
  let isUsed = false;
  const walk = walker({
    relation(node) {
      isUsed ||= usesTableItself(node);
    },
    statement(node) {
      isUsed ||= node.kind === 'define';
      return !isUsed;
    },
  });
  for (const { value } of globals) walk.expression(value);
  for (const { body } of [...routines, ...script.map(({ definition }) => definition)]) body.forEach(walk.statement);
  return isUsed;
}

export function usesDynamicSql({ routines, script }: Program): boolean {
  let isUsed = false;
  const walk = walker({
    expression: () => false,
    statement(node) {
      isUsed ||= node.kind === 'prepare' || node.kind === 'execute';
    },
  });
  for (const { body } of [...routines, ...script.map(({ definition }) => definition)]) body.forEach(walk.statement);
  return isUsed;
}
