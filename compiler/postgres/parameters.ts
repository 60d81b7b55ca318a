// What reads no column of the statement is computed by generated code, and bound.

import * as runtime from '../../runtime/index.js';
import { literal } from '../ir/build.js';
import { allOf } from '../ir/conjuncts.js';
import { canFail } from '../ir/effects/hazards.js';
import { isRepeatable } from '../ir/effects/repeatable.js';
import type { Expression } from '../ir/index.js';
import { includes, rangeOf } from '../ir/range.js';
import { someNode, somePart } from '../ir/walk.js';
import { sqlData } from './names.js';
import type { Scope } from './scope.js';
import { fromText, type Term, term } from './term.js';
import { baseType } from './types.js';
import { untranslatable } from './untranslatable.js';
import { encoded } from './wire.js';

/** Whether generated code can compute the value once, before the statement runs. */
export function isKnownBefore(node: Expression, { columns, tables, statement }: Scope): boolean {
  const readsRows = someNode((walk) => walk.expression(node), {
    expression: (part) => part.kind === 'column' && columns.has(part.column),
    relation: (part) => part.kind === 'common' && tables.has(part.table),
  });
  return !readsRows && isRepeatable(node, statement.program);
}

const FUNCTIONS: Readonly<Record<string, unknown>> = { ...runtime };

/** The held value of an expression of constants, or undefined. An error is left to run time. */
export function constantValue(node: Expression): unknown {
  if (node.kind === 'literal') return node.value;
  if (node.kind === 'retype') return constantValue(node.operand);
  if (node.kind !== 'apply') return undefined;
  const { runtime: name, volatile, session, warns, takesNull } = node.operation;
  const [operation, values] = [FUNCTIONS[name], node.operands.map(constantValue)];
  if (typeof operation !== 'function' || volatile || session || warns || values.includes(undefined)) return undefined;
  if (values.length === 0) return undefined;
  try {
    return !takesNull && values.includes(null) ? null : operation(...values, ...node.constants);
  } catch (error) {
    if (error instanceof runtime.SqlError) return undefined;
    throw error;
  }
}

/** As in `SUM(price * (100 / total))`, whose writer knows that `total` is 0 only if there are no rows. */
const mayDivideByZero = (value: Expression): boolean =>
  somePart(value, (part) => part.kind === 'arithmetic' && part.operator === '/' && includes(rangeOf(part.right), 0n));

/** A value that can fail is computed only if the query would have come to it. */
function guarded(value: Expression, { guards, reach }: Scope): Expression {
  if (!canFail(value)) return value;
  if (reach === 'branch' || (reach === 'row' && mayDivideByZero(value))) return untranslatable();
  const when = allOf(guards);
  const { type } = value;
  return when
    ? { kind: 'case', type, nullable: true, branches: [{ when, result: value }], otherwise: literal(null, type) }
    : value;
}

/** What is the same for two reads of one value. */
function identityOf(node: Expression): object {
  if (node.kind === 'retype') return identityOf(node.operand);
  if (node.kind === 'column') return node.column;
  return node.kind === 'variable' ? node.variable : node;
}

function placeholder(value: Expression, text: Expression, type: string, { statement }: Scope): string {
  const numbers = statement.numbers.get(identityOf(value)) ?? new Map<string, number>();
  const encoding = `${type} ${encodingOf(text)}`;
  const number = numbers.get(encoding) ?? statement.parameters.push(text);
  statement.numbers.set(identityOf(value), numbers.set(encoding, number));
  return `$${number}`;
}

function encodingOf(text: Expression): string {
  if (text.kind !== 'apply') return '';
  return [text.operation.runtime, JSON.stringify(text.constants), ...text.operands.map(encodingOf)].join();
}

/** A constant or a parameter of the PostgreSQL type `type`, whose text is what `encode` makes of the value. */
export function bound(value: Expression, type: string, encode: (value: Expression) => Expression, scope: Scope): Term {
  const constant = constantValue(encode(value));
  if (constant === null) return term(`NULL::${type}`);
  if (typeof constant === 'string') {
    const isPlain = /^(smallint|integer|bigint|numeric)$/.test(type) && /^[\d.]+$/.test(constant);
    return term(`${isPlain ? constant : sqlData(constant)}::${type}`);
  }
  // A constant that PostgreSQL cannot hold is no fault: generated code can compare with it.
  if (scope.statement.inline || constantValue(value) !== undefined) return untranslatable();
  const safe = guarded(value, scope);
  return term(`${placeholder(safe, encode(safe), type, scope)}::${type}`);
}

export function parameter(value: Expression, scope: Scope): Term {
  const type = baseType(value.type);
  return type === 'bpchar'
    ? term(fromText(bound(value, 'text', encoded, scope).text))
    : bound(value, type, encoded, scope);
}

/** The scope of something that is reached only where `test` is true. */
export const given = (test: Expression, scope: Scope): Scope =>
  isKnownBefore(test, scope) ? { ...scope, guards: [...scope.guards, test] } : scope;

/** The same for a branch, which the rows may choose. */
export const branching = (test: Expression, scope: Scope): Scope =>
  isKnownBefore(test, scope) ? given(test, scope) : { ...scope, reach: 'branch' };
