// Which handlers may take a condition that a statement raises.
import { bySpecificity, type Expected, matches } from '../ir/effects/handling.js';
import type { Block, Handler } from '../ir/index.js';

/** The handlers of the blocks around a statement, innermost first. */
export interface Cover {
  /** In the order in which Db2 tries them. */
  readonly handlers: readonly Handler[];
  readonly outer: Cover | undefined;
  readonly searches: Map<string, readonly Handler[]>;
}

/** The cover of the statements in a block's body. */
export const coverInside = ({ handlers }: Block, outer: Cover | undefined): Cover | undefined =>
  handlers.length > 0 ? { handlers: handlers.toSorted(bySpecificity), outer, searches: new Map() } : outer;

function search(expected: Expected, { handlers, outer }: Cover): readonly Handler[] {
  const found: Handler[] = [];
  for (const handler of handlers) {
    const answers = handler.conditions.map((condition) => matches(condition, expected));
    if (answers.includes(true)) return [...found, handler];
    if (answers.includes(undefined)) found.push(handler);
  }
  return [...found, ...handlersFor(expected, outer)];
}

/** The handlers that may take a condition. */
export function handlersFor(expected: Expected, cover: Cover | undefined): readonly Handler[] {
  if (!cover) return [];
  const key = `${expected.isError} ${expected.sqlstate} ${expected.id}`;
  const found = cover.searches.get(key) ?? search(expected, cover);
  cover.searches.set(key, found);
  return found;
}

export const mayResume = (expected: Expected, cover: Cover | undefined): boolean =>
  handlersFor(expected, cover).some(({ action }) => action === 'continue');
