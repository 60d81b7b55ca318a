// The built-in functions of arrays and cursors. Most have IR nodes of their own, which the optimizer understands.
import * as problems from '../../diagnostics/catalogue/builtins.js';
import { fail } from '../../diagnostics/reporter.js';
import { anyNullable, apply, literal, unsupported } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { ArrayType, AssociativeType, Expression, RuntimeName, SqlType } from '../../ir/index.js';
import { BIGINT, BOOLEAN, INTEGER, isCollection, isInteger } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { tryConvert } from '../../values/convert.js';
import { type Context, siteAt } from '../context.js';
import { checkExpression, checkExpressions } from './index.js';
import { nameText } from './names.js';
import { checkIndex } from './selectors.js';

/** One use of a function. `first` is checked, and `rest` are the other arguments. */
interface Use {
  readonly first: Expression;
  readonly rest: readonly Ast.Expression[];
  readonly context: Context;
  /** Reports that the argument at a position from 1 is not what is wanted there. */
  readonly refuse: (position: number, type: SqlType, wanted: string) => never;
}

export interface ArrayFunction {
  readonly counts: readonly [least: number, most: number];
  /** It may stand only where an array constructor may. */
  readonly makesArray?: true;
  readonly bind: (use: Use) => Expression;
}

const collectionOf = ({ first: { type }, refuse }: Use): ArrayType | AssociativeType =>
  isCollection(type) ? type : refuse(1, type, 'an array');

const keysOf = (use: Use): Expression[] =>
  use.rest.map((node) => checkIndex(node, collectionOf(use), 'read', use.context));

function cardinality(use: Use): Expression {
  collectionOf(use);
  return { kind: 'cardinality', type: BIGINT, nullable: use.first.nullable, array: use.first };
}

function maxCardinality(use: Use): Expression {
  const type = collectionOf(use);
  return literal(type.kind === 'array' ? type.maxCardinality : null, BIGINT);
}

function trimArray({ first: array, rest, context, refuse }: Use): Expression {
  const { type } = array;
  if (type.kind !== 'array') refuse(1, type, 'an ordinary array');
  const [count = literal(null, BIGINT)] = rest.map((node) => {
    const value = checkExpression(node, context);
    if (isInteger(value.type)) return value;
    return tryConvert(value, BIGINT, 'implicit', siteAt(context, node.span)) ?? refuse(2, value.type, 'a number');
  });
  return { kind: 'trim-array', type, nullable: anyNullable([array, count]), array, count };
}

function deleteElements(use: Use): Expression {
  const type = collectionOf(use);
  if (type.kind === 'array' && use.rest.length > 0) use.refuse(1, type, 'an associative array');
  return { kind: 'delete-elements', type, nullable: true, array: use.first, keys: keysOf(use) };
}

const navigates =
  (runtime: RuntimeName): ArrayFunction['bind'] =>
  (use) => {
    const type = collectionOf(use);
    const key = type.kind === 'array' ? INTEGER : type.key;
    return apply({ runtime, yieldsNull: true, total: true }, [use.first, ...keysOf(use)], key);
  };

const exists = (use: Use): Expression =>
  apply({ runtime: 'arrayExists', takesNull: true, total: true }, [use.first, ...keysOf(use)], BOOLEAN);

function cursorRowCount({ first, refuse }: Use): Expression {
  if (first.type.kind !== 'cursor') refuse(1, first.type, 'a cursor variable');
  return apply({ runtime: 'cursorRowCount', volatile: true }, [first], BIGINT);
}

const FUNCTIONS = new Map<string, ArrayFunction>([
  ['CARDINALITY', { counts: [1, 1], bind: cardinality }],
  ['MAX_CARDINALITY', { counts: [1, 1], bind: maxCardinality }],
  ['ARRAY_MAX_CARDINALITY', { counts: [1, 1], bind: maxCardinality }],
  ['TRIM_ARRAY', { counts: [2, 2], bind: trimArray, makesArray: true }],
  ['ARRAY_TRIM', { counts: [2, 2], bind: trimArray, makesArray: true }],
  ['ARRAY_DELETE', { counts: [1, 3], bind: deleteElements, makesArray: true }],
  ['ARRAY_FIRST', { counts: [1, 1], bind: navigates('arrayFirst') }],
  ['ARRAY_LAST', { counts: [1, 1], bind: navigates('arrayLast') }],
  ['ARRAY_NEXT', { counts: [2, 2], bind: navigates('arrayNext') }],
  ['ARRAY_PRIOR', { counts: [2, 2], bind: navigates('arrayPrior') }],
  ['ARRAY_EXISTS', { counts: [2, 2], bind: exists }],
  ['CURSOR_ROWCOUNT', { counts: [1, 1], bind: cursorRowCount }],
]);

export const arrayFunctionNames = (): Iterable<string> => FUNCTIONS.keys();

export function findArrayFunction({ name: { parts } }: Ast.Call, { settings }: Context): ArrayFunction | undefined {
  const [first, second] = parts;
  if (!first || parts.length > 2) return undefined;
  if (!second) return FUNCTIONS.get(first.name);
  return settings.dialect.systemPath.includes(first.name) ? FUNCTIONS.get(second.name) : undefined;
}

export function checkArrayFunction({ counts, bind }: ArrayFunction, node: Ast.Call, context: Context): Expression {
  const name = nameText(node.name);
  const values = node.args.map(({ value }) => value);
  const [firstNode, ...rest] = values;
  if (!firstNode || values.length < counts[0] || values.length > counts[1]) {
    fail(node.span, problems.argumentCount(name, values.length, ...counts));
  }
  const inner = firstNode.kind === 'call' ? findArrayFunction(firstNode, context) : undefined;
  const nests = firstNode.kind === 'call' && inner?.makesArray && findArrayFunction(node, context)?.makesArray;
  const first = nests ? checkArrayFunction(inner, firstNode, context) : checkExpression(firstNode, context);
  if (first.type.kind === 'unknown') {
    return unsupported(node.span, 'An array of unknown type', [first, ...checkExpressions(rest, context)]);
  }
  const refuse: Use['refuse'] = (position, type, wanted) =>
    fail(values[position - 1]?.span ?? node.span, problems.argumentType(name, position, describeType(type), wanted));
  return bind({ first, rest, context, refuse });
}
