import * as problems from '../diagnostics/catalogue/program.js';
import { fail } from '../diagnostics/reporter.js';
import { qualifiedName } from '../ir/types.js';
import type * as Ast from '../syntax/ast/index.js';
import { append, type Catalog } from './catalog.js';
import { rivalsOf, settleAcrossFiles, settleWithinFile } from './clashes.js';
import { type Entry, type Home, isLive, keyOf, type Place } from './entries.js';
import { isPrototype, namespacesOf, PUBLIC, qualify, signatureOf } from './naming.js';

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

/** Records when each object begins and ends, as the files are read one after another. */
export class Timeline {
  readonly #catalog: Catalog;
  readonly #owned = new Map<string, Entry[]>();
  #created: Entry[] = [];
  /** The keys that the current file has dropped. */
  #dropped = new Set<string>();

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  create(wanted: Entry): void {
    // DROP and then CREATE is how a script says OR REPLACE, so it also replaces what another file made.
    const entry: Entry = wanted.keys.some((key) => this.#dropped.delete(key))
      ? { ...wanted, onClash: 'replace' }
      : wanted;
    for (const rival of rivalsOf(entry, this.#catalog)) {
      if (entry.namespace === 'module' && entry.onClash === 'replace' && isLive(rival))
        this.dropMembers(entry, entry.place);
      if (rival.place.file !== entry.place.file || !isLive(entry)) continue;
      if (isLive(rival)) settleWithinFile(entry, rival);
      // Callers follow a routine that is dropped and made again. Those of a table or type keep the one they knew.
      else if (entry.node.kind === 'createRoutine' && !rival.duplicates) rival.successor ??= entry;
    }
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
      .flatMap((key) => this.#catalog.versions(key))
      .filter((entry) => isLive(entry) && !entry.nested && (home.module || entry.place.file === place.file))
      .filter((entry) => !parameterTypes || entry.signature === signatureOf(entry.namespace, parameterTypes, name));
    if (victims.filter(({ node }) => node.kind === 'createRoutine').length > 1) {
      fail(node.name.span, problems.ambiguousRoutine(qualifiedName(name)));
    }
    for (const victim of victims) this.#end(victim, place);
  }

  /** Empties a module. With `keepPublished` it keeps all but the private members and the bodies of prototypes. */
  dropMembers({ name }: Pick<Entry, 'name'>, place: Place, keepPublished = false): void {
    for (const member of this.#owned.get(keyOf('module', name, name.name))?.filter(isLive) ?? []) {
      if (keepPublished && member.published && (member.node.kind !== 'createRoutine' || isPrototype(member.node)))
        continue;
      member.endedAt = place.order;
      if (!keepPublished || !member.published) continue;
      const declared = member.prototype ?? member;
      if (declared.node.kind !== 'createRoutine') continue;
      const node: Ast.CreateRoutine = { ...declared.node, body: { kind: 'prototype', span: declared.node.span } };
      const { namespace, signature, keys } = member;
      const same = { namespace, name: member.name, signature, keys, nested: false, published: true };
      this.create({
        ...same,
        node,
        place: { ...declared.place, file: place.file, order: place.order },
        onClash: 'yield',
        alterations: [],
      });
    }
  }

  /** What a file leaves behind joins the program. */
  endFile(order: number): void {
    for (const entry of this.#created.filter(isLive)) {
      for (const rival of rivalsOf(entry, this.#catalog).filter(isLive)) settleAcrossFiles(entry, rival, order);
    }
    this.#created = [];
    this.#dropped = new Set();
  }

  #end(entry: Entry, place: Place): void {
    entry.endedAt = place.order;
    this.#endOwned(keyOf(entry.namespace, entry.name, entry.name.name), place);
  }

  #endOwned(owner: string, place: Place): void {
    for (const entry of this.#owned.get(owner) ?? []) {
      if (isLive(entry) && entry.place.file === place.file) entry.endedAt = place.order;
    }
  }
}
