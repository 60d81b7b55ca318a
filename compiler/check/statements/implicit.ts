import type { CursorDeclaration, Statement } from '../../ir/index.js';
import type { Span } from '../../syntax/source.js';
import type { Scope } from '../scope.js';
import { emptyBlock } from './common.js';
import { declarationOfName } from './dynamic.js';

/** Declares what a routine may use with no DECLARE: allocated cursors and statement names. */
export function withImplicitDeclarations(body: Statement[], { owner }: Scope, span: Span): Statement[] {
  const names = [...owner.undeclaredStatements.values()].map(declarationOfName);
  const cursors = [...owner.allocated.values()].map(
    ({ variable }): CursorDeclaration => ({
      variable,
      query: undefined,
      returnTo: undefined,
      withHold: false,
      scrollable: true,
    }),
  );
  if (names.length + cursors.length === 0) return body;
  const [only] = body.length === 1 ? body : [];
  const block = only?.kind === 'block' ? only : { ...emptyBlock(span), body };
  return [{ ...block, declarations: [...names, ...block.declarations], cursors: [...block.cursors, ...cursors] }];
}
