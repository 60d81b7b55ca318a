// Nodes that stand for something which the text only implies.
import type * as Ast from './ast/index.js';
import type { Span } from './source.js';

export const identifier = (name: string, span: Span): Ast.Identifier => ({ name, spelling: name, span });

export const plainName = (name: string, span: Span): Ast.Name => ({
  kind: 'name',
  parts: [identifier(name, span)],
  span,
});

/** `SELECT * FROM table`, unless `clauses` say more. */
export function selectFrom(
  table: Ast.TableReference,
  clauses?: Partial<Pick<Ast.Select, 'items' | 'where'>>,
): Ast.Query {
  const { span } = table;
  const items = [{ kind: 'star', span } as const];
  const body: Ast.Select = {
    kind: 'select',
    distinct: false,
    items,
    from: [table],
    groupBy: [],
    windows: [],
    ...clauses,
    span,
  };
  return { kind: 'query', with: [], body, orderBy: [], span };
}
