import * as problems from '../diagnostics/catalogue/program.js';
import { fail } from '../diagnostics/reporter.js';
import { type ObjectName, qualifiedName } from '../ir/types.js';
import { append } from '../lists.js';
import type * as Ast from '../syntax/ast/index.js';
import type { Catalog } from './catalog.js';
import { rivalsOf, settle } from './clashes.js';
import { type Entry, type Home, isLive, keyOf, type Place } from './entries.js';
import { isPrototype, namespacesOf, newEntry, PUBLIC, qualify, signatureOf } from './naming.js';

/** The keys of what an object goes down with: its schema, and its module or table. */
function ownersOf({ node, name, place }: Entry): string[] {
  const owners = [name.schema ?? ''];
  if (name.module) owners.push(keyOf('module', { schema: name.schema }, name.module.name));
  if (node.kind === 'createTrigger' || node.kind === 'createIndex') {
    const table = qualify(node.table, place);
    owners.push(keyOf('table', table, table.name));
  }
  return owners;
}

/** The header of a module's routine that has a body, as if it were published again at `place`. */
function prototypeOf(member: Entry, { file, order }: Place): Entry | undefined {
  const { node, place } = member.prototype ?? member;
  if (node.kind !== 'createRoutine' || isPrototype(member.node)) return undefined;
  return newEntry({ ...node, body: { kind: 'prototype', span: node.span } }, { ...place, file, order }, member.name);
}

/** Records when each object begins and ends, as the files are read one after another. */
export class Timeline {
  readonly #catalog: Catalog;
  readonly #owned = new Map<string, Entry[]>();
  #created: Entry[] = [];
  /** The keys that the current file has dropped. */
  #dropped = new Set<string>();
  /** The latest version of each routine of the current file. */
  readonly #routines = new Map<string, Entry>();

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  create(wanted: Entry): void {
    // DROP and then CREATE is how a script says OR REPLACE, so it also replaces what another file made.
    const entry: Entry = wanted.keys.some((key) => this.#dropped.delete(key))
      ? { ...wanted, onClash: 'replace' }
      : wanted;
    const rivals = rivalsOf(entry, this.#catalog);
    if (entry.namespace === 'module' && entry.onClash === 'replace' && rivals.length > 0) {
      for (const member of this.#membersOf(entry.name)) member.endedAt = entry.place.order;
    }
    for (const rival of rivals) {
      if (rival.place.file === entry.place.file) settle(entry, rival, entry.place.order);
    }
    if (entry.node.kind === 'createRoutine') this.#succeedDropped(entry);
    this.#catalog.add(entry);
    this.#created.push(entry);
    for (const owner of ownersOf(entry)) append(this.#owned, owner, entry);
  }

  /** A plain DROP reaches only what its own file created. That of ALTER MODULE reaches the members of earlier files. */
  drop(node: Ast.RoutineDesignator & Pick<Ast.Drop, 'objectKind'>, place: Place, home: Home = place): void {
    const name = qualify(node.name, home);
    if (node.objectKind === 'schema') this.#endOwned(name.name, place);
    const namespaces = node.specific ? (['specific'] as const) : namespacesOf(node.objectKind);
    const homes = node.objectKind === 'alias' && node.name.parts.length === 1 ? [name, { schema: PUBLIC }] : [name];
    const keys = namespaces.flatMap((namespace) => homes.map((each) => keyOf(namespace, each, name.name)));
    for (const key of keys) this.#dropped.add(key);

    const { parameterTypes } = node;
    const victims = keys
      .flatMap((key) => this.#catalog.live(key))
      .filter((entry) => home.module || entry.place.file === place.file)
      .filter((entry) => !parameterTypes || entry.signature === signatureOf(entry.namespace, parameterTypes, name));
    if (victims.filter(({ node }) => node.kind === 'createRoutine').length > 1) {
      fail(node.name.span, problems.ambiguousRoutine(qualifiedName(name)));
    }
    for (const victim of victims) this.#end(victim, place);
  }

  /** ALTER MODULE … DROP BODY: the private members go, and each published routine becomes a prototype. */
  dropBody(module: ObjectName, place: Place): void {
    for (const member of this.#membersOf(module)) {
      const prototype = member.published ? prototypeOf(member, place) : undefined;
      if (prototype || !member.published) member.endedAt = place.order;
      if (prototype) this.create(prototype);
    }
  }

  /** What a file leaves behind joins the program. */
  endFile(order: number): void {
    for (const entry of this.#created.filter(isLive)) {
      for (const rival of rivalsOf(entry, this.#catalog)) settle(entry, rival, order);
    }
    this.#created = [];
    this.#dropped = new Set();
    this.#routines.clear();
  }

  /** Callers follow a routine that is dropped and made again. Users of a table or type keep the one they knew. */
  #succeedDropped(entry: Entry): void {
    const identity = `${entry.keys[0]} ${entry.signature}`;
    const earlier = this.#routines.get(identity);
    if (!isLive(entry)) return;
    if (earlier) earlier.successor ??= entry;
    this.#routines.set(identity, entry);
  }

  #membersOf(module: ObjectName): Entry[] {
    return this.#ownedBy(keyOf('module', module, module.name));
  }

  #ownedBy(owner: string): Entry[] {
    const live = this.#owned.get(owner)?.filter(isLive) ?? [];
    this.#owned.set(owner, [...live]);
    return live;
  }

  #end(entry: Entry, place: Place): void {
    entry.endedAt = place.order;
    this.#endOwned(keyOf(entry.namespace, entry.name, entry.name.name), place);
  }

  #endOwned(owner: string, place: Place): void {
    for (const entry of this.#ownedBy(owner)) {
      if (entry.place.file === place.file) entry.endedAt = place.order;
    }
  }
}
