// A name means a column, then the innermost variable, then a parameter, then a global variable.
import { specialRegister } from '../../builtins/registers.js';
import { written } from '../../catalog/naming.js';
import * as problems from '../../diagnostics/catalogue/expressions.js';
import { abandon, fail } from '../../diagnostics/reporter.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { read, readColumn, unsupported } from '../../ir/build.js';
import type { Expression, GlobalVariable, SqlType } from '../../ir/index.js';
import { qualifiedName, UNKNOWN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { specialDecfloat } from '../../values/numbers/decfloat.js';
import { type Context, siteAt } from '../context.js';
import { findEventTest } from '../definitions/transitions.js';
import { columnNames, findAbsentColumn, findColumn } from '../queries/row-scope.js';
import { whereIs } from '../resolve/missing.js';
import { assumeGlobal, findGlobal, globalNames } from '../resolve/objects.js';
import { declaredNames, findDeclared, isDoubtful, type LocalValue, lookUp, type Scope } from '../scope.js';
import { readField } from './selectors.js';

/** What the first parts of a name mean. The remaining parts are fields. */
interface Resolved<Meaning> {
  readonly meaning: Meaning;
  readonly fields: readonly Ast.Identifier[];
}

type NamedValue = LocalValue | { readonly kind: 'global'; readonly variable: GlobalVariable };

function longestPrefix<Meaning>(
  { parts, span }: Ast.QualifiedName,
  find: (prefix: Ast.QualifiedName) => Meaning | undefined,
): Resolved<Meaning> | undefined {
  for (let length = parts.length; length > 0; length--) {
    const meaning = find({ parts: parts.slice(0, length), span });
    if (meaning) return { meaning, fields: parts.slice(length) };
  }
  return undefined;
}

/** Stands for a column of a missing table in a FOR loop or a trigger, or for what an INCLUDE may declare. */
function findInOpenScope({ parts, span }: Ast.QualifiedName, scope: Scope | undefined): LocalValue | undefined {
  const [first, second] = parts;
  if (!first) return undefined;
  const { name, spelling } = second ?? first;
  return lookUp(scope, ({ open, qualifiers }) =>
    open && (!second || qualifiers.includes(first.name))
      ? { kind: 'variable', role: 'local', variable: { name, spelling, type: UNKNOWN, span } }
      : undefined,
  );
}

export function findNamedValue(name: Ast.QualifiedName, context: Context): Resolved<NamedValue> | undefined {
  const global = (prefix: Ast.QualifiedName): NamedValue | undefined => {
    const variable = findGlobal(prefix, context);
    return variable && { kind: 'global', variable };
  };
  const local = longestPrefix(name, ({ parts }) => findDeclared(context.scope, parts, ({ values }) => values));
  const field = local?.meaning.kind === 'variable' ? local.meaning.field : undefined;
  return (
    (local && field ? { ...local, fields: [field, ...local.fields] } : local) ??
    longestPrefix(name, global) ??
    longestPrefix(name, (prefix) => findInOpenScope(prefix, context.scope))
  );
}

/** The last resort for a name that means nothing. */
export function findMissingValue(name: Ast.QualifiedName, context: Context): Resolved<NamedValue> | undefined {
  const variable = assumeGlobal(name, context);
  return variable && { meaning: { kind: 'global', variable }, fields: [] };
}

const readGlobal = (variable: GlobalVariable): Expression =>
  variable.type.kind === 'unknown'
    ? unsupported(variable.span, `The variable ${qualifiedName(variable)}`)
    : { kind: 'global', type: variable.type, nullable: true, variable };

function readValue(value: NamedValue): Expression {
  switch (value.kind) {
    case 'variable':
      return read(value.variable);
    case 'status':
      return { kind: 'diagnostics', type: value.variable.type, nullable: false, item: value.item, stacked: false };
    case 'column':
      // The body of the FOR loop may yet assign null to it.
      return { ...readColumn(value.column), nullable: true };
    case 'global':
      return readGlobal(value.variable);
  }
}

const readFound = (found: Resolved<NamedValue> | undefined): Expression | undefined =>
  found?.fields.reduce(readField, readValue(found.meaning));

/** The value of a variable, a parameter, a global variable or a field of one. It does not look for columns. */
export function findValue(name: Ast.QualifiedName, context: Context): Expression | undefined {
  const found = findNamedValue(name, context);
  if (found?.meaning.kind === 'variable') {
    const { read, qualified } = context.run.observations;
    read.add(found.meaning.variable);
    if (name.parts.length - found.fields.length > 1) qualified.add(found.meaning.variable);
  }
  return readFound(found);
}

/** The type of what `findValue` would find, for ANCHOR, which does not read it. */
export function findTypeOfValue(name: Ast.QualifiedName, context: Context): SqlType | undefined {
  const found = findNamedValue(name, context);
  if (found?.meaning.kind === 'variable') context.run.observations.anchors.add(found.meaning.variable);
  return readFound(found)?.type;
}

/** The hint for a name that means nothing. It gives up the statement if an earlier fault explains the name. */
export function suggestName(
  { parts }: Ast.QualifiedName,
  context: Context,
  others: Iterable<string> = [],
): string | undefined {
  if (parts.some(({ name }) => isDoubtful(context.scope, name))) abandon();
  const name = parts.at(-1)?.name ?? '';
  if (name === 'SQLSTATE') return 'Declare it first: DECLARE SQLSTATE CHAR(5).';
  if (name === 'SQLCODE') return 'Declare it first: DECLARE SQLCODE INTEGER.';
  if (!context.reporter.wantsSuggestions) return undefined;
  return (
    whereIs('variable', name, context) ??
    didYouMean(name, [...others, ...declaredNames(context.scope, ({ values }) => values), ...globalNames(context)])
  );
}

function findSysdate(node: Ast.Name, context: Context): Expression | undefined {
  const name = written(node);
  if (name !== 'SYSDATE' || context.settings.dialect.missingFunctions.includes(name)) return undefined;
  return specialRegister(name, undefined, siteAt(context, node.span), context);
}

export function checkName(node: Ast.Name, context: Context): Expression {
  return (
    findColumn(node, context) ??
    findEventTest(written(node), context.scope) ??
    findValue(node, context) ??
    specialDecfloat(written(node), siteAt(context, node.span)) ??
    findSysdate(node, context) ??
    readFound(findMissingValue(node, context)) ??
    findAbsentColumn(node, context) ??
    fail(node.span, problems.unknownName(written(node), suggestName(node, context, columnNames(context))))
  );
}

/** The catalog has columns named DEFAULT, which Db2 lets a query name without quotes. */
export const findKeywordColumn = ({ span }: Ast.Default, context: Context): Expression | undefined =>
  findColumn({ parts: [{ name: 'DEFAULT', spelling: 'DEFAULT', span }], span }, context);
