// Integers and decimals. PostgreSQL's `numeric` is exact, so Db2's result is that value cut to its scale and checked.
import { codesIn } from '../../runtime/conditions/sql-error.js';
import { type OverflowCause, overflowCodes } from '../../runtime/numbers/overflow.js';
import { placePoint } from '../../runtime/numbers/text.js';
import type { Dialect } from '../dialect.js';
import { describeType } from '../ir/describe-type.js';
import type { Arithmetic, Rescale, SqlType } from '../ir/index.js';
import { canOverflow, typeRange } from '../ir/range.js';
import { isInteger, scaleOf, sourceOf } from '../ir/types.js';
import { writeExpression } from './expressions.js';
import type { Scope } from './scope.js';
import { changed, sql, type Term } from './term.js';
import { baseType } from './types.js';

/** Checks a `numeric` that already has the scale of `type`. */
export function fitted(value: string, type: SqlType, cause: OverflowCause, dialect: Dialect): string {
  const { min, max } = typeRange(type);
  const limits = [min, max].map((limit) => placePoint(limit, scaleOf(type), 1)).join(', ');
  const { sqlcode } = codesIn(dialect.name, overflowCodes(cause));
  return `sqlpl.fit(${value}, ${limits}, ${sqlcode}, '${describeType(sourceOf(type))}')`;
}

export const numericAs = (value: string, type: SqlType): string =>
  isInteger(sourceOf(type)) ? `${value}::${baseType(type)}` : value;

function finished(value: Term, scale: number, node: Arithmetic | Rescale, { statement }: Scope): Term {
  const { type } = node;
  const cause = node.kind === 'rescale' ? node.mode : 'arithmetic';
  const scaled = scale === scaleOf(type) ? value : sql`trunc(${value}, ${scaleOf(type)})`;
  return changed(scaled, (text) =>
    numericAs(canOverflow(node) ? fitted(text, type, cause, statement.program.dialect) : text, type),
  );
}

function writeAs(wanted: string, node: Arithmetic['left'], scope: Scope): Term {
  const value = writeExpression(node, scope);
  return baseType(node.type) === wanted ? value : sql`${value}::${wanted}`;
}

export function writeArithmetic(node: Arithmetic, scope: Scope): Term {
  const { operator, type } = node;
  const isNative = [type, node.left.type, node.right.type].every((each) => isInteger(sourceOf(each)));
  const computedAs = isNative ? baseType(type) : 'numeric';
  const [left, right] = [writeAs(computedAs, node.left, scope), writeAs(computedAs, node.right, scope)];
  const result = sql`(${left} ${operator === 'mod' ? '%' : operator} ${right})`;
  if (isNative) return result;

  const [leftScale, rightScale, scale] = [scaleOf(node.left.type), scaleOf(node.right.type), scaleOf(type)];
  if (operator !== '/') {
    return finished(result, operator === '*' ? leftScale + rightScale : Math.max(leftScale, rightScale), node, scope);
  }
  // `/` would round at a scale of PostgreSQL's choosing.
  const quotient = scale === 0 ? sql`div(${left}, ${right})` : sql`(div(${left} * 1e${scale}, ${right}) * 1e-${scale})`;
  return finished(quotient, scale, node, scope);
}

export const writeRescale = (node: Rescale, scope: Scope): Term =>
  finished(writeAs('numeric', node.operand, scope), scaleOf(node.operand.type), node, scope);
