import { isNull, literal } from '../ir/build.js';
import { failsItself } from '../ir/effects/hazards.js';
import { isRepeatable } from '../ir/effects/repeatable.js';
import type { Apply, Case, Coalesce, Expression, Let, Logical, Retype } from '../ir/index.js';
import { readsTable } from '../ir/tables.js';
import { BOOLEAN, isExact, isNumeric, scaleOf, sourceOf } from '../ir/types.js';
import { bottomUp } from '../ir/walk.js';
import { writeComparison } from './comparisons.js';
import { writeArithmetic, writeRescale } from './exact.js';
import { FORMS } from './forms/index.js';
import { branching, constantValue, given, isKnownBefore, parameter } from './parameters.js';
import type { Scope } from './scope.js';
import { fieldColumn } from './sources.js';
import { writeSubquery } from './subqueries.js';
import { canFail, chain, failing, list, sql, type Term, term } from './term.js';
import { baseType } from './types.js';
import { translated, untranslatable } from './untranslatable.js';

const isNot = (value: boolean, test: Expression): Expression => ({
  kind: 'comparison',
  type: BOOLEAN,
  nullable: false,
  operator: 'distinct',
  left: test,
  right: literal(value, BOOLEAN),
  comparer: {},
});

/** SQL has no way to name a value, so the body repeats it. */
export function withoutLet({ column, value, body }: Let, { statement }: Scope): Expression {
  if (!isRepeatable(value, statement.program)) return untranslatable();
  return bottomUp({
    expression: (node) => (node.kind === 'column' && node.column === column ? value : node),
  }).expression(body);
}

function writeApply(node: Apply, scope: Scope): Term {
  const form = FORMS[node.operation.runtime];
  const { inline, program } = scope.statement;
  if (!form || (node.operation.warns && !inline)) return untranslatable();
  const operands = node.operands.map((operand) => writeExpression(operand, scope));
  const varies = operands.map(({ sources }) => sources.size > 0);
  const call = { ...node, values: node.operands.map(constantValue), varies, dialect: program.dialect };
  return term(form(call, ...operands.map(({ text }) => text)), operands);
}

function writeRetype({ operand, type }: Retype, scope: Scope): Term {
  const [from, to] = [sourceOf(operand.type), sourceOf(type)];
  const value = writeExpression(operand, scope);
  if (isExact(from) && scaleOf(from) !== scaleOf(to)) return untranslatable();
  if (baseType(from) === baseType(to)) return value;
  return isNumeric(from) && isNumeric(to) ? sql`${value}::${baseType(to)}` : untranslatable();
}

/**
 * PostgreSQL reorders AND and OR, so CASE keeps an operand that can fail behind the others. With `writeTest`, the
 * result is for a filter, where AND ends at an unknown operand too.
 */
export function writeLogical({ kind, operands }: Logical, scope: Scope, writeTest?: typeof writeExpression): Term {
  const isOr = kind === 'or';
  const needsTruth = writeTest !== undefined && !isOr;
  let at = scope;
  const terms = operands.map((operand) => {
    const written = (writeTest ?? writeExpression)(operand, at);
    at = given(needsTruth ? operand : isNot(isOr, operand), at);
    return written;
  });
  const all = chain(terms, kind.toUpperCase());
  if (!terms.slice(1).some(canFail)) return all;
  const decides = needsTruth ? 'NOT true' : `${isOr}`;
  const exits = terms.slice(0, -1).map((each) => sql`WHEN ${each} IS ${decides} THEN ${`${isOr}`}`);
  return sql`CASE ${list(exits, ' ')} ELSE ${(writeTest && terms.at(-1)) ?? all} END`;
}

function writeCase({ branches, otherwise }: Case, scope: Scope): Term {
  let at = scope;
  const parts = branches.map(({ when, result }) => {
    const part = sql`WHEN ${writeExpression(when, at)} THEN ${writeExpression(result, branching(when, at))}`;
    at = branching(isNot(true, when), at);
    return part;
  });
  return sql`CASE ${list(parts, ' ')} ELSE ${writeExpression(otherwise, at)} END`;
}

function writeCoalesce({ operands }: Coalesce, scope: Scope): Term {
  let at = scope;
  const parts = operands.map((operand) => {
    const part = writeExpression(operand, at);
    at = branching(isNull(operand), at);
    return part;
  });
  return sql`COALESCE(${list(parts)})`;
}

function writeNode(node: Expression, scope: Scope): Term {
  switch (node.kind) {
    case 'column':
      return scope.columns.get(node.column) ?? untranslatable();
    case 'field':
      return (
        (node.row.kind === 'column' && scope.columns.get(fieldColumn(node.row.column, node.position))) ||
        untranslatable()
      );
    case 'let':
      return writeExpression(withoutLet(node, scope), scope);
    case 'apply':
      return writeApply(node, scope);
    case 'arithmetic':
      return writeArithmetic(node, scope);
    case 'rescale':
      return writeRescale(node, scope);
    case 'retype':
      return writeRetype(node, scope);
    case 'comparison':
      return writeComparison(node, scope);
    case 'and':
    case 'or':
      return writeLogical(node, scope);
    case 'not':
      return sql`(NOT ${writeExpression(node.operand, scope)})`;
    case 'is-null':
      return sql`(${writeExpression(node.operand, scope)} IS NULL)`;
    case 'case':
      return writeCase(node, scope);
    case 'coalesce':
      return writeCoalesce(node, scope);
    case 'scalar':
    case 'exists':
    case 'any-row':
      return writeSubquery(node, scope);
    default:
      return untranslatable();
  }
}

/** Undoes the parameters of an attempt that fails. */
function attempt(write: () => Term, { statement }: Scope): Term | undefined {
  const count = statement.parameters.length;
  const written = translated(write);
  if (written) return written;
  statement.parameters.length = count;
  for (const numbers of statement.numbers.values()) {
    for (const [encoding, number] of numbers) if (number > count) numbers.delete(encoding);
  }
  return undefined;
}

/** The result has the PostgreSQL type that `baseType` gives, and numbers are not scaled. */
export function writeExpression(node: Expression, scope: Scope): Term {
  const inSql = (): Term => (failsItself(node) ? failing(writeNode(node, scope)) : writeNode(node, scope));
  if (!isKnownBefore(node, scope)) return inSql();
  if (scope.statement.inline) return translated(() => parameter(node, scope)) ?? inSql();
  // A subquery saves a round trip if it stays in the statement.
  return (readsTable((walk) => walk.expression(node)) && attempt(inSql, scope)) || parameter(node, scope);
}
