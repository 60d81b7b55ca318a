// Declaring cursors, and finding the cursor or cursor variable that a name means.

import { lastPart, written } from '../../catalog/naming.js';
import { arrayInResultSet } from '../../diagnostics/catalogue/arrays.js';
import * as problems from '../../diagnostics/catalogue/cursors.js';
import { abandon, fail } from '../../diagnostics/reporter.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { read, unsupported } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { CursorDeclaration, Expression, Query, SqlType, Variable } from '../../ir/index.js';
import { usesTable } from '../../ir/tables.js';
import { isCollection } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import type { Context } from '../context.js';
import { findValue } from '../expressions/names.js';
import { rowTypeOf } from '../expressions/rows.js';
import { checkQuery } from '../queries/index.js';
import { declaredNames, findDeclared, isDoubtful, type LocalCursor, type LocalValue, type Scope } from '../scope.js';
import { type BodyContext, declare } from './common.js';
import { resolveStatement } from './dynamic.js';

export function cursorOver(
  { name, spelling, span }: Ast.Identifier,
  query: Query | undefined,
  origin: LocalCursor['origin'],
): LocalCursor {
  const type: SqlType = {
    kind: 'cursor',
    name: undefined,
    row: query && !query.open ? rowTypeOf(query.columns) : undefined,
  };
  return { variable: { name, spelling, type, span }, origin, scrollable: origin === 'allocated', query };
}

export function declareCursor(
  { name, source, scroll, hold, returnTo, withoutReturn }: Ast.DeclareCursor,
  context: BodyContext,
): CursorDeclaration {
  const query = source.kind === 'query' ? context.reporter.attempt(() => checkQuery(source, context)) : undefined;
  const array = query?.columns.find(({ type }) => isCollection(type));
  if (array && returnTo) context.reporter.report(source.span, arrayInResultSet(describeType(array.type)));
  const cursor = {
    ...cursorOver(name, query, source.kind === 'query' ? 'declared' : 'prepared'),
    scrollable: scroll,
    withHold: hold,
  };
  declare(context.scope.cursors, 'cursor', name, cursor, context);
  if (!array && !withoutReturn) context.scope.owner.returnable.add(cursor.variable);
  const prepared = source.kind === 'prepared' ? resolveStatement(source.name, context) : undefined;
  return { variable: cursor.variable, query, prepared, returnTo, withHold: hold, scrollable: scroll };
}

export const mayReadTables = ({ query }: LocalCursor): boolean =>
  !query || usesTable((walk) => walk.relation(query.relation));

/** `declared` is absent for a cursor variable. */
export interface NamedCursor {
  readonly value: Expression;
  readonly declared?: LocalCursor;
}

/** Undefined also if a cursor variable of an inner block hides it. */
function findDeclaredCursor(name: Ast.QualifiedName, scope: Scope | undefined): LocalCursor | undefined {
  const own = lastPart(name).name;
  const nearest = findDeclared<LocalCursor | LocalValue>(scope, name.parts, ({ cursors, values }) => {
    const value = values.get(own);
    return value?.kind === 'variable' && value.variable.type.kind === 'cursor' && !cursors.has(own) ? values : cursors;
  });
  if (!nearest) return scope?.owner.allocated.get(written(name));
  return 'origin' in nearest ? nearest : undefined;
}

export function findCursor(name: Ast.QualifiedName, context: Context): NamedCursor {
  const { scope } = context;
  const text = written(name);
  const declared = findDeclaredCursor(name, scope);
  if (declared) {
    context.run.observations.read.add(declared.variable);
    return { value: read(declared.variable), declared };
  }
  const value = findValue(name, context);
  if (value?.type.kind === 'cursor' || value?.type.kind === 'unknown') return { value };
  if (isDoubtful(scope, text)) abandon();
  const others = declaredNames(scope, ({ cursors }) => cursors);
  return fail(name.span, problems.unknownCursor(text, didYouMean(text, others)));
}

/** For OPEN, FETCH and CLOSE. */
export function resolveCursor(name: Ast.QualifiedName, context: Context): NamedCursor {
  const cursor = findCursor(name, context);
  if (cursor.declared?.origin === 'for') fail(name.span, problems.forCursor(written(name)));
  return cursor;
}

const signatureOf = (parameters: readonly Variable[]): string =>
  parameters.map(({ type }) => describeType(type)).join();

/** A cursor's type does not tell its parameters, so OPEN learns them from what the routine assigns to the variable. */
export function noteCursorValue(variable: Variable, value: Expression, span: Span, { scope }: BodyContext): Expression {
  if (value.kind !== 'cursor-value') return value;
  const { cursorParameters } = scope.owner;
  const known = cursorParameters.get(variable) ?? value.parameters;
  cursorParameters.set(variable, value.parameters);
  if (signatureOf(known) === signatureOf(value.parameters)) return value;
  return unsupported(span, 'Giving one variable cursors with different parameters', [value], value.type);
}
