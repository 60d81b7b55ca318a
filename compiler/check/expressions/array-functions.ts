// The built-in functions of arrays and cursors. Most have IR nodes of their own, which the optimizer understands.

import { written } from '../../catalog/naming.js';
import { deleteByIndex } from '../../diagnostics/catalogue/arrays.js';
import * as problems from '../../diagnostics/catalogue/builtins.js';
import { fail } from '../../diagnostics/reporter.js';
import { anyNullable, apply, literal, unsupported } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { ArrayType, AssociativeType, Expression, RuntimeName, SqlType } from '../../ir/index.js';
import { BIGINT, BOOLEAN, INTEGER, isCollection, isInteger } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { tryConvert } from '../../values/convert.js';
import { varchar } from '../../values/strings/types.js';
import { type Context, quietly, siteAt } from '../context.js';
import { findCandidates } from '../resolve/candidates.js';
import { systemNameOf } from '../resolve/system-names.js';
import { checkExpression, checkExpressions } from './index.js';
import { checkIndex } from './selectors.js';

const LONGEST_KEY = 32_672;

/** One use of a function. `first` is checked, and `rest` are the other arguments. */
interface Use {
  readonly first: Expression;
  readonly rest: readonly Ast.Expression[];
  readonly context: Context;
  /** Reports that the argument at a position from 1 has the wrong type. */
  readonly refuse: (position: number, type: SqlType) => never;
}

interface ArrayFunction {
  /** For the reference page. */
  readonly summary: string;
  /** The lists of arguments that it takes, in words. */
  readonly forms: readonly (readonly string[])[];
  /** It may stand only where an array constructor may. */
  readonly makesArray?: true;
  readonly bind: (use: Use) => Expression;
}

const collectionOf = ({ first: { type }, refuse }: Use): ArrayType | AssociativeType =>
  isCollection(type) ? type : refuse(1, type);

/** A key that is only looked for may be longer than any in the array. */
function keysOf(use: Use): Expression[] {
  const type = collectionOf(use);
  const { context } = use;
  const isText = type.kind === 'associative' && type.key.kind === 'string';
  const widened = isText ? { ...type, key: varchar(LONGEST_KEY, context.settings) } : type;
  return use.rest.map((node) => checkIndex(node, widened, 'read', context));
}

function cardinality(use: Use): Expression {
  collectionOf(use);
  return { kind: 'cardinality', type: BIGINT, nullable: use.first.nullable, array: use.first };
}

function maxCardinality(use: Use): Expression {
  const type = collectionOf(use);
  return literal(type.kind === 'array' ? type.maxCardinality : null, BIGINT);
}

function trimArray({ first: array, rest, context, refuse }: Use): Expression {
  const type = array.type.kind === 'array' ? array.type : refuse(1, array.type);
  const [count = literal(null, BIGINT)] = rest.map((node) => {
    const value = checkExpression(node, context);
    if (isInteger(value.type)) return value;
    return tryConvert(value, BIGINT, 'implicit', siteAt(context, node.span)) ?? refuse(2, value.type);
  });
  return { kind: 'trim-array', type, nullable: anyNullable([array, count]), array, count };
}

function deleteElements(use: Use): Expression {
  const type = collectionOf(use);
  if (type.kind === 'array' && use.rest[0]) fail(use.rest[0].span, deleteByIndex());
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
  if (first.type.kind !== 'cursor') refuse(1, first.type);
  return apply({ runtime: 'cursorRowCount', volatile: true }, [first], BIGINT);
}

const MAX_CARDINALITY: ArrayFunction = {
  forms: [['array']],
  bind: maxCardinality,
  summary: 'The most elements that the type allows.',
};
const TRIM_ARRAY: ArrayFunction = {
  forms: [['ordinary array', 'count']],
  bind: trimArray,
  summary: 'The array without its last elements.',
  makesArray: true,
};
const DELETE_FORMS = [['array'], ['associative array', 'index'], ['associative array', 'first index', 'last index']];

export const ARRAY_FUNCTIONS = new Map<string, ArrayFunction>([
  ['CARDINALITY', { forms: [['array']], bind: cardinality, summary: 'The number of elements.' }],
  ['MAX_CARDINALITY', MAX_CARDINALITY],
  ['ARRAY_MAX_CARDINALITY', MAX_CARDINALITY],
  ['TRIM_ARRAY', TRIM_ARRAY],
  ['ARRAY_TRIM', TRIM_ARRAY],
  [
    'ARRAY_DELETE',
    {
      forms: DELETE_FORMS,
      bind: deleteElements,
      summary: 'The array without its elements, or some of them.',
      makesArray: true,
    },
  ],
  ['ARRAY_FIRST', { forms: [['array']], bind: navigates('arrayFirst'), summary: 'The lowest index.' }],
  ['ARRAY_LAST', { forms: [['array']], bind: navigates('arrayLast'), summary: 'The highest index.' }],
  ['ARRAY_NEXT', { forms: [['array', 'index']], bind: navigates('arrayNext'), summary: 'The next higher index.' }],
  ['ARRAY_PRIOR', { forms: [['array', 'index']], bind: navigates('arrayPrior'), summary: 'The next lower index.' }],
  ['ARRAY_EXISTS', { forms: [['array', 'index']], bind: exists, summary: 'Whether the index is in use.' }],
  ['CURSOR_ROWCOUNT', { forms: [['cursor variable']], bind: cursorRowCount, summary: 'The rows fetched since OPEN.' }],
]);

export const arrayFunctionNames = (): Iterable<string> => ARRAY_FUNCTIONS.keys();

/** A user's function of the same name takes the calls that the built-in one does not fit. */
export function findArrayFunction(node: Ast.Call, context: Context): ArrayFunction | undefined {
  const found = ARRAY_FUNCTIONS.get(systemNameOf(node.name));
  if (!found || findCandidates('function', node.name, context).routines.length === 0) return found;
  return quietly(context, (quiet) => checkArrayFunction(found, node, quiet)) && found;
}

/** Whether the expression is one that makes an array, and may stand only where it is assigned. */
export const makesArray = (node: Ast.Expression, context: Context): boolean =>
  node.kind === 'array' ||
  node.kind === 'arrayQuery' ||
  (node.kind === 'call' && findArrayFunction(node, context)?.makesArray === true);

/** Also allows a function that makes an array, for the right side of an assignment. */
export function checkAssigned(node: Ast.Expression, context: Context): Expression {
  const found = node.kind === 'call' && findArrayFunction(node, context);
  return found ? checkArrayFunction(found, node, context) : checkExpression(node, context);
}

export function checkArrayFunction(
  { forms, makesArray: nests, bind }: ArrayFunction,
  node: Ast.Call,
  context: Context,
): Expression {
  const name = written(node.name);
  const signatures = (): string[] => forms.map((form) => `${name}(${form.join(', ')})`);
  const values = node.args.map(({ value }) => value);
  const [firstNode, ...rest] = values;
  if (!firstNode || !forms.some(({ length }) => length === values.length)) {
    fail(node.span, problems.builtinArgumentCount(name, values.length, signatures()));
  }
  const first = (nests ? checkAssigned : checkExpression)(firstNode, context);
  if (first.type.kind === 'unknown') {
    return unsupported(node.span, 'An array of unknown type', [first, ...checkExpressions(rest, context)]);
  }
  const refuse: Use['refuse'] = (position, type) =>
    fail(
      values[position - 1]?.span ?? node.span,
      problems.builtinArgumentType(name, position, describeType(type), signatures()),
    );
  return bind({ first, rest, context, refuse });
}
