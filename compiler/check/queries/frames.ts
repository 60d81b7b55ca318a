// The OVER clause.
import * as problems from '../../diagnostics/catalogue/queries.js';
import { fail } from '../../diagnostics/reporter.js';
import type { FrameBound, SortKey, WindowDefinition } from '../../ir/index.js';
import { BIGINT, isInteger } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { arithmetic } from '../../values/arithmetic.js';
import { compare } from '../../values/compare.js';
import { convert } from '../../values/convert.js';
import { addDuration } from '../../values/datetime/arithmetic.js';
import { type Context, siteAt } from '../context.js';
import { checkExpression } from '../expressions/index.js';
import { checkSortKey, inheritedKeys, keyOf } from './order.js';

const UNBOUNDED: FrameBound = { kind: 'unbounded' };
const PEERS: FrameBound = { kind: 'peers' };
const DIRECTIONS = ['preceding', 'current', 'following'];

/** A window may build on one that is defined before it. */
function withBase(node: Ast.Window, named: Ast.Select['windows']): Ast.Window {
  if (!node.base) return node;
  const position = named.findIndex(({ name }) => name.name === node.base?.name);
  const found = named[position] ?? fail(node.base.span, problems.unknownWindow(node.base.name));
  if (node.partitionBy.length > 0)
    fail(node.span, problems.invalidFrame(`it takes its PARTITION BY from ${node.base.name}`));
  const base = withBase(found.window, named.slice(0, position));
  return {
    ...base,
    ...node,
    partitionBy: base.partitionBy,
    orderBy: node.orderBy.length > 0 ? node.orderBy : base.orderBy,
  };
}

function rowsBound(offset: Ast.Expression, sign: number): FrameBound {
  if (offset.kind !== 'number' || !/^\d+$/.test(offset.text)) {
    fail(offset.span, problems.invalidFrame('a number of rows must be a whole constant'));
  }
  return { kind: 'rows', offset: sign * Math.min(Number(offset.text), Number.MAX_SAFE_INTEGER) };
}

function rangeBound(
  offset: Ast.Expression,
  sign: number,
  [key, ...rest]: readonly SortKey[],
  context: Context,
): FrameBound {
  if (!key || rest.length > 0)
    fail(offset.span, problems.invalidFrame('RANGE with an offset needs exactly one sort key'));
  const site = siteAt(context, offset.span);
  const operator = sign > 0 === key.descending ? '-' : '+';
  const value = isInteger(key.value.type) ? convert(key.value, BIGINT, 'implicit', site) : key.value;
  const limit =
    offset.kind === 'duration'
      ? addDuration(operator, value, checkExpression(offset.value, context), offset.unit, site)
      : arithmetic(operator, value, checkExpression(offset, context), site);
  const test = compare('<', value, limit, site);
  return test.kind === 'comparison'
    ? { kind: 'range', key: { ...key, value: test.left, comparer: test.comparer }, limit: test.right }
    : PEERS;
}

export function checkWindow(written: Ast.Window, named: Ast.Select['windows'], context: Context): WindowDefinition {
  const node = withBase(written, named);
  const partitionBy = node.partitionBy.map((value) => keyOf(checkExpression(value, context), value.span, context));
  const orderBy = node.orderBy.flatMap((key) => inheritedKeys(key, context) ?? checkSortKey(key, context));
  const { frame } = node;
  if (!frame) return { partitionBy, orderBy, start: UNBOUNDED, end: orderBy.length > 0 ? PEERS : UNBOUNDED };
  if (DIRECTIONS.indexOf(frame.start.direction) > DIRECTIONS.indexOf(frame.end.direction)) {
    fail(node.span, problems.invalidFrame('its frame ends before it starts'));
  }
  const boundOf = ({ direction, offset }: Ast.FrameBound): FrameBound => {
    if (direction === 'current') return frame.units === 'rows' ? { kind: 'rows', offset: 0 } : PEERS;
    if (!offset) return UNBOUNDED;
    const sign = direction === 'preceding' ? -1 : 1;
    return frame.units === 'rows' ? rowsBound(offset, sign) : rangeBound(offset, sign, orderBy, context);
  };
  return { partitionBy, orderBy, start: boundOf(frame.start), end: boundOf(frame.end) };
}
