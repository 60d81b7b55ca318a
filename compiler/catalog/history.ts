// The versions of one object. Scripts may repeat a definition thousands of times, so no look-up reads them all.
import { textOf } from '../syntax/source.js';
import { type Entry, isLive, type Viewpoint } from './entries.js';
import { isPrototype } from './naming.js';

/** A body completes its prototype. Types are nominal, so one that is merely repeated must stay the same type. */
function isSameObject({ node }: Entry, { node: next }: Entry): boolean {
  if (node.kind !== 'createType' || next.kind !== 'createType') return isPrototype(node);
  return textOf(node.definition.span) === textOf(next.definition.span);
}

export class History {
  /** In the order of the sources. */
  readonly #versions: Entry[] = [];
  /** Those that bodies create, by the order of the body. */
  readonly #nested = new Map<number, Entry>();
  readonly #finalVersions = new Map<Entry, Entry>();
  #live: Entry[] = [];

  add(entry: Entry): void {
    if (!entry.nested) {
      this.#versions.push(entry);
      this.#live.push(entry);
    } else if (!this.#nested.has(entry.place.order)) this.#nested.set(entry.place.order, entry);
  }

  /** The versions that nothing has dropped or replaced so far. */
  live(): readonly Entry[] {
    this.#live = this.#live.filter(isLive);
    return this.#live;
  }

  /** The version that is meant from a viewpoint. */
  find(view: Viewpoint): Entry | undefined {
    const own = this.#nested.get(view.at);
    // What a string creates is parsed as a file of its own, and gives way to a definition in the sources.
    if (own && own.node.kind !== 'invalid' && own.node.span.file === own.place.file) return own;
    const found = this.#findVersion(view);
    if (found) return this.#follow(found, view.until);
    return view.isRunning ? undefined : this.#nested.values().next().value;
  }

  /** That of its own file or an earlier one, else what another file leaves, else what its file creates further down. */
  #findVersion({ file, at, deferred }: Viewpoint): Entry | undefined {
    const position = this.#countBefore(at);
    const next = this.#versions[position];
    const ahead = deferred && next?.namespace !== 'type' && next?.place.file === file ? next : undefined;
    if (ahead?.place.order === at) return ahead;

    const before = this.#lastToTakeEffect(position);
    const lasts = before && (before.endedAt ?? at) >= at;
    if (lasts && (before.place.file === file || before.successor || isLive(before))) return before;
    return this.live().find(({ place }) => place.file !== file) ?? ahead;
  }

  #countBefore(order: number): number {
    let [low, high] = [0, this.#versions.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#versions[middle]?.place.order ?? order) < order) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** A duplicate, or an IF NOT EXISTS that found the object, ends where it begins. */
  #lastToTakeEffect(count: number): Entry | undefined {
    for (let position = count - 1; position >= 0; position--) {
      const entry = this.#versions[position];
      if (entry && entry.endedAt !== entry.place.order) return entry;
    }
    return undefined;
  }

  #follow(entry: Entry, until: number): Entry {
    const finals = until === Number.POSITIVE_INFINITY ? this.#finalVersions : undefined;
    const passed: Entry[] = [];
    let version = entry;
    while (version.successor && ((version.endedAt ?? until) < until || isSameObject(version, version.successor))) {
      passed.push(version);
      version = finals?.get(version) ?? version.successor;
    }
    for (const each of passed) finals?.set(each, version);
    return version;
  }
}
