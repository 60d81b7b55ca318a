import { written } from '../../catalog/naming.js';
import { misplacedChange } from '../../diagnostics/catalogue/data-changes.js';
import { fail } from '../../diagnostics/reporter.js';
import type { Column } from '../../ir/index.js';
import { BIGINT, isCollection } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { checkChangedTable } from '../changes/index.js';
import type { Context } from '../context.js';
import { checkExpression } from '../expressions/index.js';
import { checkJsonTable } from '../json/table.js';
import { findCandidates } from '../resolve/candidates.js';
import { checkTableFunctionCall } from '../resolve/functions.js';
import { resolveType } from '../resolve/types.js';
import { checkQueryBody } from './index.js';
import { checkJoin } from './joins.js';
import { finalOrder } from './order.js';
import { columnFor } from './results.js';
import { type Source, withSources } from './row-scope.js';
import { correlated, crossJoin, type Derived, derivedFrom, type From, SINGLE_ROW, unknownTable } from './sources.js';
import { checkSplit } from './split.js';
import { checkNamedTable } from './tables.js';
import { checkUnnest } from './unnest.js';

export function checkFrom(nodes: readonly Ast.TableReference[], context: Context): From {
  const [first, ...rest] = nodes;
  if (!first) return { relation: SINGLE_ROW, sources: [] };
  if (first.kind === 'changedTable' && rest.length === 0) {
    return correlated(checkChangedTable(first, context), first.correlation);
  }
  return rest.reduce<From>(
    (left, node) => {
      const right = checkTableReference(node, left.sources, context);
      return { relation: crossJoin(left.relation, right.relation), sources: [...left.sources, ...right.sources] };
    },
    checkTableReference(first, [], context),
  );
}

/** `preceding` are the tables to the left, which LATERAL and the arguments of table functions may read. */
export function checkTableReference(node: Ast.TableReference, preceding: readonly Source[], context: Context): From {
  if (node.kind === 'join') return checkJoin(node, preceding, context);
  if (node.kind === 'table') return correlated(checkNamedTable(node, context), node.correlation, node.name);
  const lateral = withSources(context, preceding);
  switch (node.kind) {
    case 'derivedTable': {
      const query = checkQueryBody(node.query, node.lateral ? lateral : context);
      return correlated({ ...derivedFrom(query), order: finalOrder(query.relation) }, node.correlation);
    }
    case 'unnest':
      return correlated(checkUnnest(node, lateral), node.correlation);
    case 'tableFunction':
      return correlated(checkSplit(node, lateral) ?? checkTableFunction(node, lateral), node.correlation, node.name);
    case 'xmlTable':
      return correlated(checkXmlTable(node, lateral), node.correlation);
    case 'jsonTable':
      return correlated(derivedFrom(checkJsonTable(node, lateral)), node.correlation);
    case 'changedTable':
      return fail(node.span, misplacedChange());
  }
}

function returnsArray(name: Ast.QualifiedName, context: Context): boolean {
  const { routines } = findCandidates('function', name, context);
  return (
    routines.length > 0 && routines.every(({ returns }) => returns.kind === 'scalar' && isCollection(returns.type))
  );
}

function checkTableFunction(node: Ast.TableFunction, context: Context): Derived {
  const { name, args, span } = node;
  // TABLE is also a synonym of UNNEST.
  if (returnsArray(name, context))
    return checkUnnest(
      { ...node, kind: 'unnest', arrays: [{ kind: 'call', name, args, span }], ordinality: false },
      context,
    );
  const call = checkTableFunctionCall(name, args, context);
  if (call?.routine.returns.kind !== 'table') {
    return unknownTable(span, `The table function ${written(name)}`);
  }
  const columns = call.routine.returns.columns.map((field) => columnFor(field, { type: field.type, nullable: true }));
  return derivedFrom({ relation: { kind: 'function', ...call, columns, span }, columns });
}

function checkXmlTable(node: Ast.XmlTable, context: Context): Derived {
  const { span } = node;
  const operands = node.operands.map((operand) => checkExpression(operand, context));
  const columns: Column[] = node.columns.map(({ name, type }) =>
    columnFor(name, { type: type ? resolveType(type, context) : BIGINT, nullable: true }),
  );
  const relation = { kind: 'unsupported', feature: 'XMLTABLE', span, columns, operands } as const;
  return derivedFrom({ relation, columns, open: columns.length === 0 });
}
