import * as problems from '../../diagnostics/catalogue/program.js';
import { fail } from '../../diagnostics/reporter.js';
import { unsupported } from '../../ir/build.js';
import type { Expression, Parameter } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { checkValueFor } from '../expressions/typed-values.js';

export type LazyDefault = () => Expression;

/** A default may call a function whose header is not yet known, so it is checked on first use. It sees no variables. */
export function checkLazyDefault(node: Ast.Expression, { name, type }: Parameter, context: Context): LazyDefault {
  let value: Expression | undefined;
  let underway = false;
  return () => {
    if (value) return value;
    if (underway) fail(node.span, problems.circularDefinition(`the default of ${name}`));
    underway = true;
    const checked = context.reporter.attempt(() =>
      checkValueFor(node, type, 'storage', { ...context, scope: undefined }),
    );
    value = checked ?? unsupported(node.span, 'A faulty default', [], type);
    return value;
  };
}
