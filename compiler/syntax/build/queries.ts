import type * as Ast from '../ast/index.js';
import { type Span, textOf } from '../source.js';
import { climbChain, type Operators, spanning } from './chains.js';

type Clauses = Omit<Ast.Query, 'kind' | 'body' | 'span'>;
type SetOperator = Pick<Ast.SetOperation, 'operator' | 'all'>;

const isBare = ({ with: tables, orderBy, offset, limit, forUpdate }: Clauses): boolean =>
  tables.length === 0 && orderBy.length === 0 && !offset && !limit && !forUpdate;

export function query(body: Ast.QueryBody, clauses: Clauses, span: Span): Ast.Query {
  return body.kind === 'query' && isBare(clauses) ? body : { kind: 'query', body, ...clauses, span };
}

export const queryTerm = (term: Ast.Query): Ast.QueryBody => (isBare(term) ? term.body : term);

const setOperators: Operators<SetOperator, Ast.QueryBody> = {
  precedence: ({ operator }) => (operator === 'intersect' ? 1 : 0),
  isAssociative: ({ operator, all }) => operator === 'union' && all,
  join: (operator, left, right) => ({ kind: 'setOperation', ...operator, left, right, span: spanning(left, right) }),
};

export const setOperations = (first: Ast.QueryBody, rest: readonly [SetOperator, Ast.QueryBody][]): Ast.QueryBody =>
  climbChain(first, rest, setOperators);

export const joins = (first: Ast.TableReference, rest: readonly Omit<Ast.Join, 'left'>[]): Ast.TableReference =>
  rest.reduce<Ast.TableReference>((left, join) => ({ ...join, left, span: spanning(left, join) }), first);

export function selectItem(value: Ast.Expression, alias: Ast.Identifier | undefined, span: Span): Ast.SelectItem {
  if (alias || value.kind !== 'duration') return { kind: 'item', value, alias, span };
  // A duration cannot stand alone, so in `SELECT COUNT(*) days` the last word names the column.
  const spelling = /\w+$/.exec(textOf(value.span))?.[0] ?? value.unit;
  const name = { name: spelling.toUpperCase(), spelling, span: { ...span, start: span.end - spelling.length } };
  return { kind: 'item', value: value.value, alias: name, span };
}
