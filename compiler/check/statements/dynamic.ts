// PREPARE and EXECUTE, and the statement names that they share with cursors.
import { apply, newColumn, read, readColumn } from '../../ir/build.js';
import type { Execute, Surroundings } from '../../ir/dynamic.js';
import type { Declaration, Expression, Statement, Target, Variable } from '../../ir/index.js';
import { STATEMENT } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { type Context, quietly } from '../context.js';
import { checkExpressions } from '../expressions/index.js';
import { checkText } from '../expressions/text.js';
import { lookUp, type Scope, valueScope } from '../scope.js';
import { assignment, checkTarget } from './assignment.js';
import { type BodyContext, declare } from './common.js';

const newName = ({ name, spelling, span }: Ast.Identifier): Variable => ({ name, spelling, span, type: STATEMENT });

export const declarationOfName = (variable: Variable): Declaration => ({
  variable,
  value: apply({ runtime: 'statementName', total: true, volatile: true }, [], STATEMENT, [variable.name]),
});

export const declareStatements = ({ names }: Ast.DeclareStatements, context: BodyContext): Declaration[] =>
  names.map((name) => {
    const variable = newName(name);
    declare(context.scope.statements, 'statement', name, variable, context);
    return declarationOfName(variable);
  });

const outermost = (scope: Scope): Scope => (scope.outer ? outermost(scope.outer) : scope);

/** A name that no block declares belongs to the whole routine, with its local procedures. */
export function resolveStatement(name: Ast.Identifier, { scope = valueScope() }: Context): Variable {
  const { undeclaredStatements } = outermost(scope).owner;
  const known = lookUp(scope, ({ statements }) => statements.get(name.name)) ?? undeclaredStatements.get(name.name);
  const variable = known ?? newName(name);
  if (!known) undeclaredStatements.set(name.name, variable);
  return variable;
}

function surroundingsOf({ schema, path, module, settings, run }: Context): Surroundings {
  const defaults = new Map(Object.entries(run.setup.settings));
  const changed = Object.entries(settings).filter(([key, value]) => value !== defaults.get(key));
  return { schema, path, module, settings: changed.length > 0 ? Object.fromEntries(changed) : undefined };
}

function receiving(targets: readonly (Target | undefined)[]): Pick<Execute, 'outputs' | 'assignments'> {
  const received = targets.flatMap((target, position) =>
    target ? [{ target, position, column: newColumn('output', { type: target.type, nullable: true }) }] : [],
  );
  return {
    outputs: received.map(({ column, position }) => ({ column, position })),
    assignments: received.map(({ target, column }) => assignment(target, readColumn(column))),
  };
}

const asTarget = (node: Ast.Expression, context: Context): Target | undefined =>
  node.kind === 'name' ? quietly(context, (quiet) => checkTarget(node, quiet)) : undefined;

function checkExecute({ name, into, using, span }: Ast.Execute, context: BodyContext): Execute {
  const hasInto = into.length > 0;
  const values: Expression[] = checkExpressions(using, context);
  const targets = hasInto
    ? into.map((target) => checkTarget(target, context))
    : using.map((value) => asTarget(value, context));
  const source = read(resolveStatement(name, context));
  return { kind: 'execute', source, using: values, hasInto, ...receiving(targets), span };
}

export function checkDynamic(node: Ast.DynamicStatement, context: BodyContext): Statement {
  if (node.kind === 'execute') return checkExecute(node, context);
  const { span } = node;
  const text = checkText(node.text, context);
  const surroundings = surroundingsOf(context);
  return node.kind === 'prepare'
    ? { kind: 'prepare', statement: read(resolveStatement(node.name, context)), text, surroundings, span }
    : { kind: 'execute', source: text, surroundings, using: [], hasInto: false, ...receiving([]), span };
}
