// SQL/JSON path expressions, as far as Db2 has them: members and subscripts, but no filters or methods.
import { isJson, type JsonItem, unquoted } from './document.js';
import { badSubscript, invalidPath, noSuchMember, notAnArray, notAnObject } from './faults.js';

/** Negative positions count from the end: -1 is `last`. */
type Subscript = readonly [from: number, to: number];

/** Without `name` or `subscripts`, a step is a wildcard. */
type Step =
  { readonly kind: 'member'; readonly name?: string } | { readonly kind: 'element'; readonly subscripts?: Subscript[] };

export interface JsonPath {
  readonly strict: boolean;
  readonly steps: readonly Step[];
}

const START = /^\s*(?:(lax|strict)\s*)?\$/i;
const STEP = /\s*(?:\.\s*("(?:[^"\\]|\\.)*"|\*|(?:[^\s.[\]*"\\?()]|\\.)+)|\[([^\]]*)\])\s*/gy;
const POSITION = /^\s*(?:(\d+)|last(?:\s*-\s*(\d+))?)\s*$/i;

function parseSubscript(text: string, path: string): Subscript {
  const [from, to = from, surplus] = text.split(/\sto\s/i).map((part) => {
    const [, index, back = '0'] = POSITION.exec(part) ?? invalidPath(path);
    return index === undefined ? -1 - Number(back) : Number(index);
  });
  return from === undefined || to === undefined || surplus !== undefined ? invalidPath(path) : [from, to];
}

function parseStep([, name, list = '']: RegExpMatchArray, path: string): Step {
  if (name === '*') return { kind: 'member' };
  if (name?.startsWith('"')) return { kind: 'member', name: isJson(name) ? unquoted(name) : invalidPath(path) };
  if (name !== undefined) return { kind: 'member', name: name.replace(/\\(.)/g, '$1') };
  if (list.trim() === '*') return { kind: 'element' };
  return { kind: 'element', subscripts: list.split(',').map((text) => parseSubscript(text, path)) };
}

export function parseJsonPath(path: string): JsonPath {
  const [start, mode] = START.exec(path) ?? invalidPath(path);
  const rest = path.slice(start.length).trimEnd();
  const steps = [...rest.matchAll(STEP)];
  if (steps.map(([text]) => text).join('') !== rest) invalidPath(path);
  return { strict: mode?.toLowerCase() === 'strict', steps: steps.map((step) => parseStep(step, path)) };
}

/** In lax mode an array stands for its elements. */
export const unnested = (item: JsonItem, strict: boolean): JsonItem[] =>
  item.kind === 'array' && !strict ? item.children : [item];

function members(item: JsonItem, name: string | undefined, strict: boolean): JsonItem[] {
  if (name === undefined) {
    if (item.kind === 'object') return item.children;
    return strict ? notAnObject() : [];
  }
  const found = item.children.find(({ key }) => key === name);
  if (found) return [found];
  return strict ? noSuchMember(name) : [];
}

/** The elements come in the order of the document, each once, whatever the order of the subscripts. */
function elements(item: JsonItem, subscripts: readonly Subscript[] | undefined, strict: boolean): JsonItem[] {
  if (strict && item.kind !== 'array') notAnArray();
  const all = item.kind === 'array' ? item.children : [item];
  if (!subscripts) return all;
  const position = (subscript: number): number => (subscript < 0 ? all.length + subscript : subscript);
  const ranges = subscripts.map(([first, last]): Subscript => {
    const [from, to] = [position(first), position(last)];
    if (strict && (from < 0 || to >= all.length || from > to)) badSubscript();
    return [Math.min(from, to), Math.max(from, to)];
  });
  return all.filter((_, at) => ranges.some(([from, to]) => from <= at && at <= to));
}

export function follow({ strict, steps }: JsonPath, context: JsonItem): JsonItem[] {
  let items = [context];
  for (const step of steps) {
    items =
      step.kind === 'element'
        ? items.flatMap((item) => elements(item, step.subscripts, strict))
        : items.flatMap((item) => unnested(item, strict)).flatMap((item) => members(item, step.name, strict));
  }
  return items;
}
