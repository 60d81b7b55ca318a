// A query's relations, as the placement and the planner left them.
import { storingSql } from '../emit/changes/plans.js';
import type { QueryChoice } from '../emit/journal.js';
import type { Aggregate, Join, MatchKey, Relation, Remote, RemoteChange, Window, Write } from '../ir/index.js';
import { triggersReached, writesIn } from '../ir/reactions.js';
import { rewriteRelation } from '../ir/rewrite-relation.js';
import { qualifiedName } from '../ir/types.js';
import { walker } from '../ir/walk.js';
import { truncateSql } from '../postgres/row-changes.js';
import { lineOf } from '../syntax/source.js';
import type { Phrases } from './expressions.js';
import type { PlanNode } from './model.js';

type Label = Omit<PlanNode, 'inputs'>;
type Detail = string | false | undefined;

const label = (operator: string, ...details: readonly Detail[]): Label => ({
  operator,
  details: details.filter((detail): detail is string => typeof detail === 'string' && detail !== ''),
});

const USES = {
  'select-into': label('SELECT INTO'),
  for: label('FOR'),
  'listed-cursor': label('Cursor', 'OPEN lists all the rows'),
  'lazy-cursor': label('Cursor', 'each FETCH goes on with the scan'),
  'streamed-cursor': label('Cursor', 'the rows come in batches'),
  scalar: label('Subquery'),
  collect: label('ARRAY constructor'),
  exists: label('EXISTS', 'stops at the first row'),
  'any-row': label('IN or ANY', 'stops at the first match'),
};

const matching = (keys: readonly MatchKey[], phrases: Phrases): string[] =>
  keys.map(({ value, probe }) => `${phrases.of(value)} = ${phrases.of(probe)}`);

function joinLabel({ type, keys = [], condition }: Join, phrases: Phrases): Label {
  const operator = type === 'inner' ? 'Join' : `${type[0]?.toUpperCase()}${type.slice(1)} join`;
  const method = keys.length > 0 ? 'hashes the second input' : 'reads the second input for each row of the first';
  return label(operator, method, ...matching(keys, phrases), condition && `ON ${phrases.of(condition)}`);
}

function aggregateLabel({ keys, sets, folds }: Aggregate, phrases: Phrases): Label {
  const grouping = keys.length > 0 && `GROUP BY ${phrases.list(keys.map(({ value }) => value))}`;
  const buildsArray = folds.some((fold) => fold.function.kind === 'array');
  const operator = grouping ? 'Hash aggregate' : 'Aggregate';
  const values = folds.map(buildsArray && folds.length === 1 ? phrases.foldOperands : phrases.fold);
  const details = [...values, grouping, sets.length > 1 && `${sets.length} grouping sets`];
  return label(buildsArray ? 'ARRAY_AGG' : operator, ...details);
}

const windowLabel = ({ folds, navigations, partitionBy, orderBy, isSorted }: Window, phrases: Phrases): Label =>
  label(
    'Window',
    ...folds.map(phrases.fold),
    ...navigations.map(({ runtime }) => runtime),
    partitionBy.length > 0 && `PARTITION BY ${phrases.list(partitionBy.map(({ value }) => value))}`,
    orderBy.length > 0 && `ORDER BY ${phrases.order(orderBy)}`,
    isSorted && 'needs no sort',
  );

function databaseLabel(node: Remote | RemoteChange, phrases: Phrases): Label {
  const own =
    node.kind === 'remote'
      ? label('Database query', node.locks && 'locks its rows')
      : label('Database change', 'one statement');
  return { ...own, database: { sql: node.text, parameters: node.parameters.map(phrases.of) } };
}

function labelOf(node: Relation, phrases: Phrases): Label {
  switch (node.kind) {
    case 'values':
      return label('VALUES', node.rows.length === 1 ? 'one row' : `${node.rows.length} rows`);
    case 'unnest':
      return label(
        'UNNEST',
        phrases.list(node.arrays.map(({ array }) => array)),
        node.position && 'with its positions',
        node.isReversed && 'from the end',
      );
    case 'remote':
    case 'remote-change':
      return databaseLabel(node, phrases);
    case 'function':
      return label('Table function', `${qualifiedName(node.routine)}(${phrases.list(node.operands)})`);
    case 'common':
      return label('Scan', node.table.spelling);
    case 'filter':
      return label('Filter', phrases.of(node.condition));
    case 'project':
      return label('Compute', ...computedBy(node, phrases));
    case 'sort':
      return label(
        'Sort',
        phrases.order(node.keys),
        node.first && `keeps the first ${node.first.map(phrases.of).join(' + ')}`,
      );
    case 'distinct':
      return label('Hash distinct', phrases.list(node.keys.map(({ value }) => value)));
    case 'limit':
      return label(
        'Limit',
        node.offset && `skips ${phrases.of(node.offset)}`,
        node.count && `takes ${phrases.of(node.count)}`,
      );
    case 'join':
      return joinLabel(node, phrases);
    case 'lookup':
      return label(
        node.keys.length > 0 ? 'Hash lookup' : 'Stored rows',
        ...matching(node.keys, phrases),
        node.keptFor ? `built once for the loop at line ${lineOf(node.keptFor)}` : 'built once',
      );
    case 'aggregate':
      return aggregateLabel(node, phrases);
    case 'window':
      return windowLabel(node, phrases);
    case 'set-operation':
      return label(`${node.operator.toUpperCase()}${node.all ? ' ALL' : ''}`);
    case 'with':
      return label('WITH', `${node.table.spelling} is the first input, computed once`);
    case 'recursion':
      return label('Recursion', node.table.spelling);
    case 'change':
      return label('List the changes', 'they are written in bulk');
    case 'table':
    case 'unsupported':
      throw new Error(`a relation of the kind ${node.kind} should have been placed or reported before explaining`);
  }
}

/** A binding that only renames a column is no work. */
const computedBy = ({ bindings }: Extract<Relation, { kind: 'project' }>, phrases: Phrases): string[] =>
  bindings
    .filter(({ value }) => value.kind !== 'column')
    .map(({ column: { spelling }, value }) => {
      const text = phrases.of(value);
      return spelling === '' || spelling === text ? text : `${text} AS ${spelling}`;
    });

function writePlan(input: PlanNode, write: Write): PlanNode {
  const { event, table } = write.reaction;
  const triggers = triggersReached(write.reaction).map(({ routine }) => `fires ${qualifiedName(routine)}`);
  const sql = storingSql(write);
  const own = label(event.toUpperCase(), qualifiedName(table), ...new Set(triggers));
  return { ...own, ...(sql && { database: { sql, parameters: [] } }), inputs: [input] };
}

/** The node's own inputs, then the subqueries of its expressions. */
function inputsOf(node: Relation, phrases: Phrases): PlanNode[] {
  const inputs: PlanNode[] = [];
  const subqueries: PlanNode[] = [];
  const walk = walker({
    relation(input) {
      inputs.push(planOf(input, phrases));
      return false;
    },
    expression(part) {
      if (part.kind !== 'scalar' && part.kind !== 'collect' && part.kind !== 'exists' && part.kind !== 'any-row')
        return true;
      const relation = 'query' in part ? part.query.relation : part.relation;
      const given = 'query' in part && part.rememberedBy?.map(({ spelling }) => spelling).join(', ');
      const own = given ? label('Subquery', `runs once for each value of ${given}`) : USES[part.kind];
      subqueries.push({ ...own, inputs: [planOf(relation, phrases)] });
      return false;
    },
  });
  rewriteRelation(node, walk);
  return [...inputs, ...subqueries];
}

function planOf(node: Relation, phrases: Phrases): PlanNode {
  const own = labelOf(node, phrases);
  const inputs = inputsOf(node, phrases);
  if (node.kind === 'change') return writesIn(node).reduce(writePlan, { ...own, inputs });
  const [only] = inputs;
  return only && node.kind === 'project' && own.details.length === 0 ? only : { ...own, inputs };
}

/** Dynamic SQL has no plan until it runs. */
export function explainQuery({ node, use }: QueryChoice, phrases: Phrases): PlanNode | undefined {
  switch (use) {
    case 'change':
      return planOf(node, phrases);
    case 'truncate':
    case 'dynamic':
      if (node.kind !== 'truncate') return undefined;
      return { ...label('TRUNCATE'), database: { sql: truncateSql(node.table), parameters: [] }, inputs: [] };
    default:
      return { ...USES[use], inputs: [planOf(node, phrases)] };
  }
}
