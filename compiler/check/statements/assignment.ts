// The targets of assignments, and the rules that a value follows on its way into one.

import { written } from '../../catalog/naming.js';
import { hostVariable, misplacedMarker } from '../../diagnostics/catalogue/expressions.js';
import * as problems from '../../diagnostics/catalogue/statements.js';
import { fail } from '../../diagnostics/reporter.js';
import { apply, orElse } from '../../ir/build.js';
import type { Assignment, Expression, Target, Variable } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { textOf } from '../../syntax/source.js';
import { convert } from '../../values/convert.js';
import type { Site } from '../../values/site.js';
import type { Context } from '../context.js';
import { findMissingValue, findNamedValue, suggestName } from '../expressions/names.js';
import { checkSubscript, findField } from '../expressions/selectors.js';

/** `fetch` also stands for SELECT INTO and VALUES INTO. */
export type AssignedBy = 'set' | 'fetch';

const TARGET_KINDS = new Set<Ast.Expression['kind']>([
  'name',
  'subscript',
  'field',
  'methodCall',
  'marker',
  'hostVariable',
]);

export const isTarget = (node: Ast.Expression): node is Ast.Target => TARGET_KINDS.has(node.kind);

export const variableTarget = (variable: Variable): Target => ({ kind: 'variable', type: variable.type, variable });

const fieldTarget = (row: Target, field: Ast.Identifier): Target => ({
  kind: 'field',
  row,
  ...findField(row.type, field),
});

function namedTarget(node: Ast.Name, context: Context): Target {
  const { meaning, fields } =
    findNamedValue(node, context) ??
    findMissingValue(node, context) ??
    fail(node.span, problems.unknownTarget(written(node), suggestName(node, context)));
  if (meaning.kind === 'variable') context.run.observations.set.add(meaning.variable);
  const isTransition = meaning.kind === 'variable' && meaning.role === 'transition';
  const constant = (): never =>
    fail(node.span, (isTransition ? problems.transitionTarget : problems.readOnlyTarget)(written(node)));
  const withFields = (target: Target): Target => fields.reduce(fieldTarget, target);
  switch (meaning.kind) {
    case 'global': {
      const { variable } = meaning;
      return variable.constant ? constant() : withFields({ kind: 'global', type: variable.type, variable });
    }
    case 'column': {
      const { name, spelling, type } = meaning.column;
      meaning.copy ??= { name, spelling, type, span: node.span };
      return withFields(variableTarget(meaning.copy));
    }
    default:
      return meaning.kind === 'variable' && meaning.readOnly
        ? constant()
        : withFields(variableTarget(meaning.variable));
  }
}

export function checkTarget(node: Ast.Expression, context: Context): Target {
  switch (node.kind) {
    case 'name':
      return namedTarget(node, context);
    case 'subscript': {
      const array = checkTarget(node.array, context);
      return { kind: 'element', array, ...checkSubscript(node, array.type, 'assign', context), span: node.span };
    }
    case 'field':
      return fieldTarget(checkTarget(node.row, context), node.field);
    case 'methodCall':
      return fieldTarget(checkTarget(node.subject, context), node.name);
    case 'marker':
      return context.markers?.target(node) ?? fail(node.span, misplacedMarker());
    case 'hostVariable':
      return fail(node.span, hostVariable(node.name.spelling));
    default:
      return fail(node.span, problems.unknownTarget(textOf(node.span)));
  }
}

/** Whether a string that is too long for the target is an error (storage) or is cut with a warning (retrieval). */
export function modeFor(target: Target, by: AssignedBy, { settings }: Pick<Site, 'settings'>): 'storage' | 'retrieval' {
  if (target.kind === 'element') return settings.dialect.assignmentModes[by].element;
  if (target.kind === 'field') return modeFor(target.row, by, { settings });
  const isLocal = target.kind === 'variable' && !('mode' in target.variable);
  return settings.dialect.assignmentModes[by][isLocal ? 'local' : 'parameter'];
}

/** `value` has the target's type already. */
export function assignment(target: Target, value: Expression): Assignment {
  if (target.kind !== 'variable' || !target.variable.notNull || !value.nullable) return { target, value };
  const refusal = apply({ runtime: 'nullNotAllowed' }, [], value.type, [target.variable.name]);
  return { target, value: orElse(value, refusal) };
}

export const assignTo = (target: Target, value: Expression, site: Site, by: AssignedBy = 'set'): Assignment =>
  assignment(target, convert(value, target.type, modeFor(target, by, site), site));
