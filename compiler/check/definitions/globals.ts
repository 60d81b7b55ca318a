import { literal } from '../../ir/build.js';
import type { GlobalDefinition, GlobalVariable } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { resolveType } from '../resolve/types.js';
import { checkValueFor } from '../statements/assignment.js';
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
