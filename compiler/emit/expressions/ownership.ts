// Arrays are values. A variable owns its array and changes it in place, so an array that is held elsewhere is copied
// on its way in.

import type { Expression, SqlType } from '../../ir/index.js';
import { isCollection } from '../../ir/types.js';
import type { Frame } from '../frame.js';
import { record } from '../journal.js';
import { constant, type Js } from '../js.js';
import { freshColumns } from '../queries/ownership.js';
import { emitValue } from './index.js';
import { closed, computed, type Value } from './value.js';

const depthOf = (type: SqlType): number => (isCollection(type) ? 1 + depthOf(type.element) : 0);

export function copied(array: Js, type: SqlType, { module }: Frame): Js {
  const depth = depthOf(type);
  return depth > 1 ? module.call('copyArray', array, constant(depth)) : module.call('copyArray', array);
}

/** Whether nothing else holds the array that an expression gives. */
function isFresh(node: Expression, frame: Frame): boolean {
  switch (node.kind) {
    case 'literal':
    case 'construct':
    case 'invoke':
    case 'delete-elements':
      return true;
    case 'variable':
    case 'global':
      return node.moved === true;
    case 'column':
      return frame.routine.ownedColumns.has(node.column);
    case 'retype':
      return isFresh(node.operand, frame);
    case 'trim-array':
      return depthOf(node.type) === 1 || isFresh(node.array, frame);
    case 'scalar':
      return freshColumns(node.query).length > 0;
    case 'collect':
      return depthOf(node.type) === 1;
    default:
      return false;
  }
}

/** Whether an array must be copied before it is kept or changed. */
export function needsCopy(node: Expression, frame: Frame): boolean {
  const kept = !isFresh(node, frame);
  if (kept || node.kind === 'variable' || node.kind === 'global') record({ kind: 'copy', node, kept }, frame);
  return kept;
}

/** A value that its receiver may keep and change. */
export function emitOwned(node: Expression, frame: Frame): Value {
  const value = emitValue(node, frame);
  if (!isCollection(node.type) || !needsCopy(node, frame)) return value;
  return computed(copied(closed(value), node.type, frame), { nullable: node.nullable, effects: value.effects });
}
