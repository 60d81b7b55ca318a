// Calls with OVER. Those that share a window are computed together.
import type { NavigationRequest } from '../../builtins/aggregates/define.js';
import { bindOverRows, navigationRows } from '../../builtins/aggregates/index.js';
import * as problems from '../../diagnostics/catalogue/queries.js';
import { fail } from '../../diagnostics/reporter.js';
import { readColumn, unsupported } from '../../ir/build.js';
import type { Expression, Fold, Navigation, Relation, WindowDefinition } from '../../ir/index.js';
import { rewriteRelation } from '../../ir/rewrite-relation.js';
import { bottomUp } from '../../ir/walk.js';
import type * as Ast from '../../syntax/ast/index.js';
import { type Context, siteAt } from '../context.js';
import { checkExpression } from '../expressions/index.js';
import { systemNameOf } from '../resolve/system-names.js';
import { checkFolds } from './aggregates.js';
import { checkWindow } from './frames.js';
import { columnFor } from './results.js';
import { sameStructure } from './same-expression.js';
import { addFold } from './summary.js';

interface WindowGroup {
  readonly definition: WindowDefinition;
  readonly folds: Fold[];
  readonly navigations: Navigation[];
}

/** The windows of one SELECT. */
export interface Windows {
  readonly named: Ast.Select['windows'];
  readonly groups: WindowGroup[];
}

export const isWindowFunction = (name: string): boolean => navigationRows(name).length > 0;

function groupFor(definition: WindowDefinition, { groups }: Windows): WindowGroup {
  const known = groups.find((group) => sameStructure(group.definition, definition));
  if (known) return known;
  const group = { definition, folds: [], navigations: [] };
  groups.push(group);
  return group;
}

function checkNavigation(node: Ast.Call, name: string, group: WindowGroup, context: Context): Expression {
  const { span } = node;
  const navigate = ({
    type,
    nullable,
    runtime,
    values,
    operands = [],
    constants = [],
  }: NavigationRequest): Expression => {
    const column = columnFor({ name, spelling: name }, { type, nullable });
    group.navigations.push({ column, runtime, values, operands, constants });
    return readColumn(column);
  };
  return bindOverRows(navigationRows(name), {
    ...siteAt(context, span),
    name,
    operands: node.args.map(({ value }) => checkExpression(value, context)),
    keywords: [],
    ignoreNulls: node.ignoreNulls === true,
    fromLast: node.fromLast === true,
    navigate,
    fold: (request) =>
      addFold(group.folds, request, { distinct: false, filter: undefined, orderBy: [] }, name, context, span),
  });
}

export function checkWindowCall(node: Ast.Call, over: Ast.Window, context: Context): Expression {
  const name = systemNameOf(node.name);
  const { rows } = context;
  if (!rows?.windows)
    fail(node.span, rows?.inAggregate ? problems.nestedAggregate(name) : problems.misplacedAggregate(name, true));
  const inner: Context = { ...context, rows: { ...rows, windows: undefined, arrayType: undefined } };
  const { windows } = rows;
  const definition = checkWindow(over, windows.named, inner);
  if (isWindowFunction(name)) return checkNavigation(node, name, groupFor(definition, windows), inner);
  // An aggregate with an order of its own sorts the partition, which it then reads whole.
  const isWhole = definition.start.kind === 'unbounded' && definition.end.kind === 'unbounded';
  const result = checkFolds(
    node,
    inner,
    (_, { orderBy }) => groupFor(orderBy.length > 0 ? { ...definition, orderBy } : definition, windows).folds,
  );
  return node.orderBy?.length && !isWhole
    ? unsupported(node.span, `${name} with WITHIN GROUP over a frame`, [], result.type)
    : result;
}

/** `lift` moves the windows' expressions above the grouping. */
export function windowed(input: Relation, { groups }: Windows, lift: (node: Expression) => Expression): Relation {
  const lifting = { ...bottomUp({}), expression: lift, relation: (node: Relation) => node };
  return groups.reduce<Relation>(
    (below, { definition, folds, navigations }) =>
      rewriteRelation(
        {
          kind: 'window',
          input: below,
          ...definition,
          folds: folds.map((fold) => ({ ...fold, orderBy: [] })),
          navigations,
        },
        lifting,
      ),
    input,
  );
}
