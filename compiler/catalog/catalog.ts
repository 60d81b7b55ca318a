import type * as Ast from '../syntax/ast/index.js';
import { textOf } from '../syntax/source.js';
import { type Entry, type Home, isLive, keyOf, type Namespace, type Placed, type Viewpoint } from './entries.js';
import { isPrototype } from './naming.js';

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Why a version can be seen, from the best reason to the worst. */
const REASONS = ['own-body', 'own-file', 'earlier-file', 'survives', 'further-down', 'other-body'] as const;

function reasonToSee(entry: Entry, view: Viewpoint): (typeof REASONS)[number] | undefined {
  const { file, order } = entry.place;
  if (entry.nested) return order === view.at && entry.node.kind !== 'invalid' ? 'own-body' : 'other-body';
  const lasts = (entry.endedAt ?? view.at) >= view.at;
  if (file !== view.file) {
    if (order < view.at && lasts && (entry.successor || isLive(entry))) return 'earlier-file';
    return isLive(entry) ? 'survives' : undefined;
  }
  const mayLookAhead = view.deferred && entry.namespace !== 'type';
  if (order > view.at) return mayLookAhead ? 'further-down' : undefined;
  return lasts && (order < view.at || mayLookAhead) ? 'own-file' : undefined;
}

/** A body completes its prototype. Types are nominal, so one that is merely repeated must stay the same type. */
const isSameObject = ({ node }: Entry, successor: Entry): boolean =>
  isPrototype(node) ||
  (node.kind === 'createType' &&
    successor.node.kind === 'createType' &&
    textOf(node.definition.span) === textOf(successor.node.definition.span));

function latestVersion(entry: Entry, { until }: Viewpoint): Entry {
  let version = entry;
  while (version.successor && ((version.endedAt ?? until) < until || isSameObject(version, version.successor))) {
    version = version.successor;
  }
  return version;
}

/** Every version of every object that the sources define, and their statements that define nothing. */
export class Catalog {
  /** In the order of the sources. */
  readonly entries: Entry[] = [];
  readonly statements: Placed<Ast.Statement>[] = [];
  readonly #byKey = new Map<string, Entry[]>();
  readonly #byName = new Map<Namespace, Map<string, Entry[]>>();

  add(entry: Entry): void {
    this.entries.push(entry);
    for (const key of entry.keys) append(this.#byKey, key, entry);
    const names = this.#byName.get(entry.namespace) ?? new Map<string, Entry[]>();
    this.#byName.set(entry.namespace, names);
    append(names, entry.name.name, entry);
  }

  versions(key: string): readonly Entry[] {
    return this.#byKey.get(key) ?? [];
  }

  /** What a name means from a viewpoint: one entry, or one for each overload. */
  find(namespace: Namespace, home: Home, name: string, view: Viewpoint): Entry[] {
    const versions = this.#byKey.get(keyOf(namespace, home, name));
    if (!versions) return [];
    const best = new Map<string, { entry: Entry; rank: number }>();
    for (const entry of versions) {
      const reason = reasonToSee(entry, view);
      if (!reason) continue;
      const rank = REASONS.indexOf(reason);
      if (rank < (best.get(entry.signature)?.rank ?? REASONS.length)) best.set(entry.signature, { entry, rank });
    }
    return [...new Set(Array.from(best.values(), ({ entry }) => latestVersion(entry, view)))];
  }

  /** Every version with this name, in any schema or module. */
  namesakes(namespace: Namespace, name: string): readonly Entry[] {
    return this.#byName.get(namespace)?.get(name) ?? [];
  }

  names(namespace: Namespace): Iterable<string> {
    return this.#byName.get(namespace)?.keys() ?? [];
  }
}
