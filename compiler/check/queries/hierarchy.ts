// CONNECT BY is a recursion over the FROM clause. What a row needs from its ancestors travels in columns of its own.
import { apply, integer, literal, newColumn, readColumn, unsupported } from '../../ir/build.js';
import { columnsReadBy } from '../../ir/columns.js';
import { allOf, conjunctsOf } from '../../ir/conjuncts.js';
import type { Column, Expression, Query, Recursion, Relation, SortKey } from '../../ir/index.js';
import { BIGINT, BOOLEAN, INTEGER, SMALLINT } from '../../ir/types.js';
import { bottomUp } from '../../ir/walk.js';
import type * as Ast from '../../syntax/ast/index.js';
import { arithmetic } from '../../values/arithmetic.js';
import { convert } from '../../values/convert.js';
import { concatenate } from '../../values/strings/operators.js';
import { stringType } from '../../values/strings/types.js';
import { type Context, siteAt } from '../context.js';
import { checkCondition, checkExpression } from '../expressions/index.js';
import { filtered } from './conditions.js';
import { checkSortKey, sorted } from './order.js';
import { bound, projected, UNNAMED } from './results.js';
import { type Source, scopesOf, withSources } from './row-scope.js';
import { crossJoin, type From, mapColumns, unsupportedAround } from './sources.js';

/** PRIOR, CONNECT_BY_ROOT and SYS_CONNECT_BY_PATH, as far as they are allowed. */
export type Ancestry = Partial<Record<'prior' | 'connectByRoot', (operand: Ast.Expression) => Expression>> & {
  readonly path?: (operand: Ast.Expression, separator: Ast.Expression) => Expression;
};

export const ancestryOf = ({ rows }: Context): Ancestry | undefined =>
  scopesOf(rows)
    .flatMap(({ sources }) => sources)
    .find(({ ancestry }) => ancestry)?.ancestry;

/** A column of the recursion: how a root and a child compute it, and how a child reads its parent's. */
interface Carried {
  readonly column: Column;
  readonly parent: Column;
  readonly ofRoot: Expression;
  readonly ofChild: Expression;
}

export class Hierarchy {
  readonly sources: readonly Source[];
  readonly #node: Ast.Hierarchy;
  readonly #from: From;
  readonly #context: Context;
  readonly #carried: Carried[] = [];
  /** Where the tables' columns are those of a root, and of a child. */
  readonly #atRoot: Context;
  readonly #atChild: Context;

  constructor(node: Ast.Hierarchy, from: From, context: Context) {
    [this.#node, this.#from, this.#context] = [node, from, context];
    const level = this.#carry(integer(1), (above) => arithmetic('+', above, integer(1), siteAt(context, node.span)));
    this.#atRoot = withSources(context, [...from.sources, this.#pseudoColumns(level.ofRoot, {})]);
    this.#atChild = withSources(context, [...from.sources, this.#pseudoColumns(level.ofChild, {})]);
    this.sources = [
      ...mapColumns(from.sources, (own) => ({
        ...own,
        value: readColumn(this.#carry(own.value, () => own.value).column),
      })),
      this.#pseudoColumns(readColumn(level.column), {
        prior: (operand) => this.#prior(operand),
        connectByRoot: (operand) =>
          readColumn(this.#carry(checkExpression(operand, this.#atRoot), (above) => above).column),
        path: (operand, separator) => this.#path(operand, separator),
      }),
    ];
  }

  #pseudoColumns(level: Expression, ancestry: Ancestry): Source {
    const refused = (name: string): Expression => unsupported(this.#node.span, name, [], SMALLINT);
    const values = {
      LEVEL: { ...level, type: INTEGER },
      CONNECT_BY_ISCYCLE: refused('CONNECT_BY_ISCYCLE'),
      CONNECT_BY_ISLEAF: refused('CONNECT_BY_ISLEAF'),
    };
    const taken = this.#from.sources.flatMap(({ columns }) => columns.map(({ name }) => name));
    const columns = Object.entries(values)
      .filter(([name]) => !taken.includes(name))
      .map(([name, value]) => ({ name, spelling: name, value, hidden: true }));
    return { name: undefined, columns, open: false, ancestry };
  }

  #carry(ofRoot: Expression, ofChild: (above: Expression) => Expression): Carried {
    const name = ofRoot.kind === 'column' ? ofRoot.column.name : 'inherited';
    const shape = { type: ofRoot.type, nullable: true };
    const parent = newColumn(name, shape);
    const carried = { column: newColumn(name, shape), parent, ofRoot, ofChild: ofChild(readColumn(parent)) };
    this.#carried.push(carried);
    return carried;
  }

  #ofEachRow(node: Ast.Expression): Carried {
    return this.#carry(checkExpression(node, this.#atRoot), () => checkExpression(node, this.#atChild));
  }

  #prior(node: Ast.Expression): Expression {
    const { parent } = this.#ofEachRow(node);
    return readColumn(this.#carry(literal(null, parent.type), () => readColumn(parent)).column);
  }

  #path(operand: Ast.Expression, separator: Ast.Expression): Expression {
    const site = siteAt(this.#context, operand.span);
    const fit = (text: Expression): Expression =>
      convert(text, stringType('large', 2 ** 20, site.settings), 'storage', site);
    const part = (at: Context): Expression =>
      concatenate(checkExpression(separator, at), checkExpression(operand, at), site);
    return readColumn(
      this.#carry(fit(part(this.#atRoot)), (above) => fit(concatenate(above, part(this.#atChild), site))).column,
    );
  }

  #sortKey(key: Ast.SortKey, { column }: Carried): SortKey {
    return checkSortKey(key, this.#context, readColumn(column));
  }

  /** A row closes a cycle if all that PRIOR reads is the same as in one of its ancestors. */
  #checkConnection(): { condition: Expression; keys: SortKey[] } {
    const keys: SortKey[] = [];
    const prior = (value: Ast.Expression): Expression => {
      const carried = this.#ofEachRow(value);
      keys.push(this.#sortKey({ value, descending: false, span: value.span }, carried));
      return readColumn(carried.parent);
    };
    const sources = this.#atChild.rows?.sources.map((source) =>
      source.ancestry ? { ...source, ancestry: { prior } } : source,
    );
    return { condition: checkCondition(this.#node.connectBy, withSources(this.#context, sources ?? [])), keys };
  }

  /** A test of WHERE that joins tables applies before the hierarchy is made, and any other after. */
  #splitWhere(where: Expression | undefined): [before: Expression | undefined, after: Expression | undefined] {
    const joins = (test: Expression): boolean => {
      const reads = columnsReadBy(test);
      const read = this.sources.filter(({ columns }) =>
        columns.some(({ value }) => value.kind === 'column' && reads.has(value.column)),
      );
      return read.length > 1 && !read.some(({ ancestry }) => ancestry);
    };
    const overTables = bottomUp({
      expression: (node) =>
        (node.kind === 'column' && this.#carried.find(({ column }) => column === node.column)?.ofRoot) || node,
    });
    const tests = conjunctsOf(where);
    return [allOf(tests.filter(joins).map(overTables.expression)), allOf(tests.filter((test) => !joins(test)))];
  }

  /** Call it last, when the other clauses have asked for their columns. */
  rows(where: Expression | undefined): Relation {
    const { startWith, orderSiblingsBy, noCycle, span } = this.#node;
    const [joining, rest] = this.#splitWhere(where);
    const tables = filtered(this.#from.relation, joining);
    const roots = filtered(tables, startWith && checkCondition(startWith, this.#atRoot));
    const { condition, keys } = this.#checkConnection();
    const siblings = orderSiblingsBy.map((key) => this.#sortKey(key, this.#ofEachRow(key.value)));

    const table = { name: 'HIERARCHY', spelling: 'hierarchy' };
    const parents: Relation = { kind: 'common', table, columns: this.#carried.map(({ parent }) => parent) };
    const children = filtered(crossJoin(parents, tables), condition);
    const query = (input: Relation, part: 'ofRoot' | 'ofChild'): Query => ({
      ...projected(
        input,
        this.#carried.map((carried) => bound(UNNAMED, carried[part])),
      ),
      span,
    });
    const mark = newColumn('is cycle', { type: BOOLEAN, nullable: false });
    const position = newColumn('position', { type: BIGINT, nullable: false });
    const recursion: Recursion = {
      kind: 'recursion',
      table,
      start: query(roots, 'ofRoot'),
      step: query(children, 'ofChild'),
      columns: this.#carried.map(({ column }) => column),
      cycle: keys.length > 0 ? { keys, mark } : undefined,
      search: { depthFirst: true, keys: siblings, position },
    };
    const checked = filtered(
      recursion,
      recursion.cycle && apply({ runtime: 'refuseCycle' }, [readColumn(mark)], BOOLEAN),
    );
    const order = { value: readColumn(position), comparer: {}, descending: false, nullsFirst: false };
    const all = filtered(sorted(checked, [order]), rest);
    return noCycle ? unsupportedAround(all, span, 'CONNECT BY NOCYCLE') : all;
  }
}
