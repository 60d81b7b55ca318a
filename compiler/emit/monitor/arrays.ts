// How a trace learns about the arrays of its query.

import type { ArrayUse } from '../../ir/array-uses.js';
import { columnsReadBy } from '../../ir/columns.js';
import { expressionHazards } from '../../ir/effects/hazards.js';
import type { Expression } from '../../ir/index.js';
import { typeRange } from '../../ir/range.js';
import { isCollection } from '../../ir/types.js';
import { bottomUp, somePart } from '../../ir/walk.js';
import { published } from '../boundary/results.js';
import { emitExpression } from '../expressions/index.js';
import { copied } from '../expressions/ownership.js';
import { detached, type Frame } from '../frame.js';
import { arrayOf, constant, type Js, NULL, objectOf, primary } from '../js.js';

const ITEM = primary('item');

/** The runtime's `ArraySite`. */
export function arraySite({ name, array: { type } }: ArrayUse, frame: Frame): Js {
  if (!isCollection(type)) throw new Error(`${name} is not an array`);
  const own = isCollection(type.element) ? copied(ITEM, type.element, frame) : ITEM;
  const element = published(own, type.element, frame.module);
  return objectOf([
    ['name', constant(name)],
    ['maxCardinality', constant(type.kind === 'array' ? type.maxCardinality : null)],
    ...(element === ITEM ? [] : [['publish', primary(`(item) => ${element.text}`)] as const]),
  ]);
}

/** A value that needs no statement before it, and so is not computed while the monitor is off. */
function inline(node: Expression, outer: Frame): Js | undefined {
  const frame = detached(outer);
  const value = emitExpression(node, frame);
  return frame.code.isEmpty ? value : undefined;
}

function hasEffects(node: Expression): boolean {
  const { fails, warns } = expressionHazards(node);
  const varies = (part: Expression): boolean =>
    part.kind === 'cached' || (part.kind === 'apply' && part.operation.volatile === true);
  return fails || warns || somePart(node, varies);
}

/** The monitor must raise no error of its own, so it shows a subscript that overflows as it is. */
const withoutOverflow = (index: Expression): Expression =>
  bottomUp({
    expression: (node) =>
      node.kind === 'arithmetic' || node.kind === 'rescale' ? { ...node, range: typeRange(node.type) } : node,
  }).expression(index);

function indexOf({ index }: ArrayUse, frame: Frame): Js {
  if (!index) return constant(0);
  const harmless = withoutOverflow(index);
  const isKnown = columnsReadBy(index).size === 0 && !hasEffects(harmless);
  return (isKnown && inline(harmless, frame)) || NULL;
}

/** The runtime's `ArrayUse`. */
export const arrayUse = (use: ArrayUse, frame: Frame): Js =>
  arrayOf([inline(use.array, frame) ?? NULL, indexOf(use, frame)]);
