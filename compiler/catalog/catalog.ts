import { append } from '../lists.js';
import type * as Ast from '../syntax/ast/index.js';
import { type Entry, type Home, keyOf, type Namespace, nameIn, type Placed, type Viewpoint } from './entries.js';
import { History } from './history.js';

/** Every version of every object that the sources define, and their statements that define nothing. */
export class Catalog {
  /** In the order of the sources. */
  readonly entries: Entry[] = [];
  readonly statements: Placed<Ast.Statement>[] = [];
  /** DROP and CREATE SCHEMA, which matter only to a database once the entries are known. */
  readonly schemaStatements: Placed<Ast.Drop | Ast.CreateSchema>[] = [];
  /** By key, and then by signature. */
  readonly #histories = new Map<string, Map<string, History>>();
  readonly #byName = new Map<Namespace, Map<string, Entry[]>>();
  /** Also holds specific and system names. */
  readonly #allNames = new Set<string>();

  add(entry: Entry): void {
    this.entries.push(entry);
    for (const key of entry.keys) {
      const overloads = this.#histories.get(key) ?? new Map<string, History>();
      const history = overloads.get(entry.signature) ?? new History();
      this.#histories.set(key, overloads.set(entry.signature, history));
      history.add(entry);
      this.#allNames.add(nameIn(key));
    }
    const names = this.#byName.get(entry.namespace) ?? new Map<string, Entry[]>();
    this.#byName.set(entry.namespace, names);
    append(names, entry.name.name, entry);
  }

  /** A quick test that spares most searches, since most calls are of built-in functions. */
  hasAnyNamed(name: string): boolean {
    return this.#allNames.has(name);
  }

  /** What has the key, and has not been dropped or replaced so far. */
  live(key: string): Entry[] {
    return [...(this.#histories.get(key)?.values() ?? [])].flatMap((history) => history.live());
  }

  /** What a name means from a viewpoint: one entry, or one for each overload. */
  find(namespace: Namespace, home: Home, name: string, view: Viewpoint): Entry[] {
    const overloads = this.#histories.get(keyOf(namespace, home, name));
    if (!overloads) return [];
    const entries: Entry[] = [];
    for (const history of overloads.values()) {
      const entry = history.find(view);
      if (entry) entries.push(entry);
    }
    return entries;
  }

  /** Every version with this name, in any schema or module. */
  namesakes(namespace: Namespace, name: string): readonly Entry[] {
    return this.#byName.get(namespace)?.get(name) ?? [];
  }

  names(namespace: Namespace): Iterable<string> {
    return this.#byName.get(namespace)?.keys() ?? [];
  }
}
