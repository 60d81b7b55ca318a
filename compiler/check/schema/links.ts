// A foreign key waits until its parent exists, so that tables may refer to each other in any order.
import type { Constraint, Creation, Define, ForeignKey, TableAlteration, TableDefinition } from '../../ir/index.js';
import { qualifiedName } from '../../ir/types.js';

type TableChange = (Creation | TableAlteration) & { readonly object: TableDefinition };

const isTableChange = (change: Define['change']): change is TableChange =>
  (change.action === 'create' || change.action === 'alter-table') && change.object?.kind === 'table';

const isForeignKey = (constraint: Constraint): constraint is ForeignKey => constraint.kind === 'foreignKey';

const namesOf = (columns: ForeignKey['columns']): string => String(columns.map(({ name }) => name).sort());

const without = (table: TableDefinition, keys: readonly Constraint[]): TableDefinition => ({
  ...table,
  constraints: table.constraints.filter(({ span }) => !keys.some((key) => key.span === span)),
});

export class Links {
  /** The latest change of each table, with all its constraints. */
  readonly #tables = new Map<string, TableChange>();
  readonly #waiting = new Map<string, ForeignKey[]>();
  readonly #indexed = new Set<string>();

  /** The statement without the foreign keys that must wait. */
  admit(node: Define): Define {
    const { change } = node;
    if (change.action === 'drop') {
      for (const { object } of change.known) if (object?.kind === 'table') this.#forget(qualifiedName(object.table));
    }
    if (change.action === 'create' && change.object?.kind === 'index' && change.object.unique) {
      const columns = change.object.keys.flatMap(({ value }) => (value.kind === 'column' ? value.column : []));
      this.#indexed.add(`${qualifiedName(change.object.table)} ${namesOf(columns)}`);
    }
    if (!isTableChange(change)) return node;
    const name = qualifiedName(change.object.table);
    const before = change.action === 'alter-table' ? without(change.before, this.#waiting.get(name) ?? []) : undefined;
    this.#tables.set(name, change);
    const isThere = (key: ForeignKey): boolean => before?.constraints.some(({ span }) => span === key.span) ?? false;
    const waiting = change.object.constraints
      .filter(isForeignKey)
      .filter((key) => !isThere(key) && !this.#hasParent(key));
    if (waiting.length > 0) this.#waiting.set(name, waiting);
    else this.#waiting.delete(name);
    return { ...node, change: { ...change, ...(before && { before }), object: without(change.object, waiting) } };
  }

  /** Statements that add the keys which need wait no longer, or at the end all of them. */
  release(isEnd = false): Define[] {
    return [...this.#waiting].flatMap(([name, waiting]): Define[] => {
      const latest = this.#tables.get(name);
      const ready = waiting.find((key) => isEnd || this.#hasParent(key));
      if (!latest || !ready) return [];
      const still = waiting.filter((key) => !isEnd && !this.#hasParent(key));
      this.#waiting.set(name, still);
      const { object, record } = latest;
      const formerNames = new Map(object.table.columns.map(({ name }) => [name, name]));
      const tables = { before: without(object, waiting), object: without(object, still) };
      const change = {
        action: 'alter-table',
        ...tables,
        record,
        formerNames,
        restarts: new Map(),
        values: new Map(),
      } as const;
      return [{ kind: 'define', change, span: ready.span }];
    });
  }

  #forget(name: string): void {
    this.#tables.delete(name);
    this.#waiting.delete(name);
  }

  /** The parent's key may come later than the parent, in an ALTER TABLE. A unique index may also stand for it. */
  #hasParent({ parent, parentColumns }: ForeignKey): boolean {
    const name = qualifiedName(parent);
    const { constraints = [] } = this.#tables.get(name)?.object ?? {};
    const wanted = namesOf(parentColumns);
    return (
      this.#indexed.has(`${name} ${wanted}`) ||
      constraints.some((key) => 'keys' in key && namesOf(key.columns) === wanted)
    );
  }
}
