// OPEN, FETCH and CLOSE.
import * as problems from '../../diagnostics/catalogue/cursors.js';
import { fail } from '../../diagnostics/reporter.js';
import { integer, newColumn } from '../../ir/build.js';
import type { Fetch, Statement, Variable } from '../../ir/index.js';
import { BIGINT, UNKNOWN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { siteAt } from '../context.js';
import { checkExpressions } from '../expressions/index.js';
import { checkValueFor } from '../expressions/typed-values.js';
import { checkTarget } from './assignment.js';
import { type BodyContext, unsupportedStatement } from './common.js';
import { type NamedCursor, resolveCursor } from './cursor-names.js';
import { assignColumns, wantedBy } from './into.js';

function parametersOf({ value, declared }: NamedCursor, { scope }: BodyContext): readonly Variable[] | undefined {
  if (declared) return [];
  return value.kind === 'variable' ? scope.owner.cursorParameters.get(value.variable) : undefined;
}

export function checkOpen({ cursor: name, args, using, span }: Ast.Open, context: BodyContext): Statement {
  const named = resolveCursor(name, context);
  const { value: cursor, declared } = named;
  const notBuilt = (feature: string): Statement =>
    unsupportedStatement(span, feature, [cursor, ...checkExpressions([...args, ...using], context)]);
  if (declared?.origin === 'allocated') return notBuilt('Opening an allocated cursor');

  if (using.length > 0 && args.length === 0) {
    const operands = checkExpressions(using, context);
    // Db2 ignores the USING of a query that has no parameter markers.
    if (declared?.origin !== 'declared') return { kind: 'open', cursor, operands, using: true, span };
  }

  const parameters = parametersOf(named, context) ?? (args.length === 0 ? [] : undefined);
  if (!parameters) return notBuilt('Passing arguments to a cursor that was made elsewhere');
  if (args.length !== parameters.length) fail(span, problems.cursorArguments(args.length, parameters.length));
  const operands = args.map((arg, position) =>
    checkValueFor(arg, parameters[position]?.type ?? UNKNOWN, 'storage', context),
  );
  return { kind: 'open', cursor, operands, span };
}

export const checkClose = ({ cursor, span }: Ast.Close, context: BodyContext): Statement => ({
  kind: 'close',
  cursor: resolveCursor(cursor, context).value,
  span,
});

const MOVES = {
  prior: ['relative', -1],
  current: ['relative', 0],
  relative: ['relative', 0],
  first: ['absolute', 1],
  last: ['absolute', -1],
  before: ['absolute', 0],
  absolute: ['absolute', 0],
  after: ['end', 0],
} as const;

function checkMove(
  { orientation, offset, span }: Ast.Fetch,
  { declared }: NamedCursor,
  context: BodyContext,
): Fetch['move'] {
  if (orientation === 'next') return undefined;
  if (!declared?.scrollable) fail(span, problems.notScrollable(orientation.toUpperCase()));
  const [from, distance] = MOVES[orientation];
  return { from, offset: offset ? checkValueFor(offset, BIGINT, 'storage', context) : integer(distance) };
}

export function checkFetch(node: Ast.Fetch, context: BodyContext): Statement {
  const { span } = node;
  const named = resolveCursor(node.cursor, context);
  const cursor = named.value;
  const targets = node.targets.map((target) => checkTarget(target, context));
  const row = cursor.type.kind === 'cursor' ? cursor.type.row : undefined;
  const columns = row
    ? row.fields.map((field) => ({ ...field, nullable: true }))
    : wantedBy(targets).map((type) => newColumn('fetched', { type, nullable: true }));
  const assignments = assignColumns(targets, { columns }, 'fetch', siteAt(context, span));
  return { kind: 'fetch', cursor, move: checkMove(node, named, context), columns, converts: !row, assignments, span };
}
