import { literal } from '../../ir/build.js';
import type { Expression, GlobalDefinition, GlobalVariable } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { type Context, contextOf, quietly } from '../context.js';
import { checkValueFor } from '../expressions/typed-values.js';
import { resolveType } from '../resolve/types.js';
import { lazily } from './lazy.js';

export const globalOf = lazily(({ node, name }, context): GlobalVariable | undefined =>
  node.kind === 'createVariable'
    ? { ...name, type: resolveType(node.type, context), constant: node.constant, span: node.span }
    : undefined,
);

export function defineGlobal(
  { initial }: Ast.CreateVariable,
  variable: GlobalVariable,
  context: Context,
): GlobalDefinition {
  const { type } = variable;
  return { variable, value: initial ? checkValueFor(initial, type, 'storage', context) : literal(null, type) };
}

/** Its faults were reported where it is defined. */
export function initialValueOf(variable: GlobalVariable, { catalog, run }: Context): Expression | undefined {
  const entry = catalog.namesakes('variable', variable.name).find(({ node }) => node.span === variable.span);
  if (entry?.node.kind !== 'createVariable') return undefined;
  const { node } = entry;
  return quietly(contextOf(entry, run), (context) => defineGlobal(node, variable, context).value);
}
