import type { RoutineEffects } from '../../ir/effects/index.js';
import type { Block, Column, Handler, RoutineDefinition, Statement } from '../../ir/index.js';
import { someNodeIn } from '../../ir/walk.js';
import type { TypeSpeller } from './types.js';

const cannotSkipAnOpen = ({ action, conditions }: Handler): boolean =>
  action === 'continue' && conditions.every(({ kind }) => kind === 'not-found');

const canLeaveEarly = (block: Block, statements: readonly Statement[]): boolean =>
  someNodeIn([...statements, ...block.handlers.flatMap(({ body }) => body)], {
    statement: (node) => node.kind === 'return' || (node.kind === 'leave' && node.label === block.label),
  });

/** The columns of the cursors that a procedure always ends by opening, in that order. */
function finalOpens({ body: [block] }: RoutineDefinition): (readonly Column[])[] {
  if (block?.kind !== 'block' || !block.handlers.every(cannotSkipAnOpen)) return [];
  const statements = block.body.at(-1)?.kind === 'return' ? block.body.slice(0, -1) : block.body;
  if (canLeaveEarly(block, statements)) return [];
  return statements.slice(statements.findLastIndex(({ kind }) => kind !== 'open') + 1).flatMap((node) => {
    const variable = node.kind === 'open' && node.cursor.kind === 'variable' ? node.cursor.variable : undefined;
    const cursor = block.cursors.find((declared) => declared.variable === variable);
    return cursor?.returnTo && cursor.query ? [cursor.query.columns] : [];
  });
}

/** A tuple where the number and order of the result sets are certain, and otherwise a list of any of them. */
export function resultSetsType(definition: RoutineDefinition, effects: RoutineEffects, types: TypeSpeller): string {
  const rowsOf = (columns: readonly Column[] | undefined): string =>
    `${columns ? types.row(columns, 'mapped') : 'Record<string, unknown>'}[]`;
  const opened = finalOpens(definition);
  if (opened.length === effects.resultSets.length && opened.length <= definition.routine.maxResultSets) {
    return `[${opened.map(rowsOf).join(', ')}]`;
  }
  const choices = [...new Set(effects.resultSets.map(({ columns }) => rowsOf(columns)))];
  return choices.length === 1 ? `${choices[0]}[]` : `(${choices.join(' | ')})[]`;
}
