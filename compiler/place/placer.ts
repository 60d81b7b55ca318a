import { integer } from '../ir/build.js';
import { capacityOf } from '../ir/capacity.js';
import { columnsOf, columnsReadBy, freeColumns, type Needed } from '../ir/columns.js';
import { where } from '../ir/conjuncts.js';
import { isRepeatable } from '../ir/effects/repeatable.js';
import type { AnyRow, Change, Expression, Program, Query, Relation, SqlType, Statement, Target } from '../ir/index.js';
import { type Rewriter, rewriteExpression, rewriteStatement, rewriteTarget } from '../ir/rewrite.js';
import { rewriteRelation } from '../ir/rewrite-relation.js';
import { yieldsOneRow } from '../ir/row-counts.js';
import { readsTable } from '../ir/tables.js';
import { translated } from '../postgres/untranslatable.js';
import { SqlWriter } from '../postgres/writer.js';
import { asOneStatement } from './changes.js';
import { narrowed } from './narrow.js';
import { asSearches } from './searches.js';
import { dropsRows, expressionsOf, type Split, Splitter } from './split.js';

/** Its subqueries are placed one by one, since there is only one row to run them for. */
const hasNoTable = (node: Relation): boolean =>
  'input' in node && node.kind !== 'with' ? hasNoTable(node.input) : node.kind === 'values' && node.rows.length === 1;

/** One more row than an array can hold is enough to raise the error. */
const rowsToOverflow = (type: SqlType): number | undefined =>
  type.kind === 'array' ? capacityOf(type) + 1 : undefined;

function rowsToFold(node: Relation): number | undefined {
  if (node.kind !== 'aggregate' || node.keys.length > 0) return undefined;
  const fold = node.folds.find((each) => each.function.kind === 'array' && !each.filter && !each.distinct);
  return fold && rowsToOverflow(fold.column.type);
}

/** Replaces each largest part of a query that the database can compute with a `remote` relation. */
export class Placer implements Rewriter {
  readonly program: Program;
  readonly #splitter: Splitter;

  constructor(program: Program) {
    this.program = program;
    this.#splitter = new Splitter(program);
  }

  target = (node: Target): Target => rewriteTarget(node, this);

  relation = (node: Relation): Relation => this.place(node, new Set(columnsOf(node)));

  query = (node: Query, enough?: number): Query => ({
    ...node,
    relation: this.place(node.relation, new Set(node.columns), enough),
  });

  statement = (node: Statement): Statement =>
    rewriteStatement(node.kind === 'select-into' ? { ...node, query: this.query(node.query, 2) } : node, this);

  expression = (node: Expression): Expression => {
    switch (node.kind) {
      case 'scalar':
        return { ...node, query: this.query(node.query, 2) };
      case 'collect':
        return { ...node, query: this.query(node.query, rowsToOverflow(node.type)) };
      case 'exists':
        return { ...node, relation: this.place(node.relation, new Set(), 1) };
      case 'any-row':
        return this.#anyRow(node);
      default:
        return rewriteExpression(node, this);
    }
  };

  /** No more than `enough` rows will be read. */
  place(node: Relation, needed: Needed, enough?: number): Relation {
    if (!readsTable((walk) => walk.relation(node))) return node;
    if (node.kind === 'change') return this.#change(node);
    const parts = hasNoTable(node) ? undefined : this.#splitter.split(node);
    return (parts && this.#send(parts, needed, enough)) ?? this.#keep(node, needed);
  }

  #change(node: Change): Relation {
    const remote = asOneStatement(node, this.program);
    return remote ? rewriteRelation(remote, this) : this.#keep(node, new Set());
  }

  #anyRow(node: AnyRow): Expression {
    const { relation, condition } = node;
    if (readsTable((walk) => walk.relation(relation)) && isRepeatable(node, this.program))
      return this.expression(asSearches(node));
    return { ...node, relation: this.place(relation, columnsReadBy(condition)), condition: this.expression(condition) };
  }

  #send(parts: Split, needed: Needed, enough?: number): Relation | undefined {
    if (!readsTable((walk) => walk.relation(parts.core))) return undefined;
    const wanted = new Set(needed);
    const steps = parts.steps.toReversed().map((step) => {
      const kept =
        step.kind === 'test'
          ? step
          : { ...step, bindings: step.bindings.filter(({ column }) => wanted.delete(column)) };
      for (const column of columnsReadBy(...expressionsOf(kept))) wanted.add(column);
      return kept;
    });

    const isOneRow = yieldsOneRow(parts.core);
    const isCut = enough !== undefined && !isOneRow && !dropsRows(parts);
    const relation: Relation = isCut
      ? { kind: 'limit', input: parts.core, offset: undefined, count: integer(enough) }
      : parts.core;
    const columns = [...new Set(columnsOf(relation))].filter((column) => wanted.has(column));
    const writer = new SqlWriter(this.program);
    const text = translated(() => writer.query({ relation, columns }));
    if (text === undefined) return undefined;

    const parameters = writer.parameters.map(this.expression);
    const remote: Relation = { kind: 'remote', text, parameters, columns, locks: writer.locks, isOneRow };
    return steps.reduceRight((input: Relation, step): Relation => {
      if (step.kind === 'test') return where(input, [this.expression(step.test)]);
      const bindings = step.bindings.map((binding) => ({ ...binding, value: this.expression(binding.value) }));
      return bindings.length > 0 ? { kind: 'project', input, bindings } : input;
    }, remote);
  }

  /** Leaves the node to generated code, and places its inputs. */
  #keep(given: Relation, needed: Needed): Relation {
    if (given.kind === 'table') throw new Error(`a column of ${given.table.name} should have been reported`);
    const node = narrowed(given, needed, this.#splitter);
    const reads = freeColumns((walk) => rewriteRelation(node, { ...walk, relation: (input) => input }));
    const lateral = node.kind === 'join' ? freeColumns((walk) => walk.relation(node.right)) : [];
    const wanted = new Set([...needed, ...reads, ...lateral]);
    return rewriteRelation(node, { ...this, relation: (input) => this.place(input, wanted, rowsToFold(node)) });
  }
}
