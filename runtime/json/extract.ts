// JSON_VALUE, JSON_QUERY and JSON_EXISTS.
import { SqlError } from '../conditions/sql-error.js';
import { type ConversionRules, convertValue } from '../convert-value.js';
import { fitString } from '../strings/fit.js';
import type { ScalarType, StringType } from '../types.js';
import { type JsonItem, parseJson, textOf, unquoted } from './document.js';
import { noItem, notScalar, severalItems } from './faults.js';
import { follow, parseJsonPath } from './path.js';

/** How the items that a path finds become one SQL value. */
export interface Extraction {
  readonly type: ScalarType;
  readonly rules: ConversionRules;
  /** Set for JSON_QUERY, which gives JSON text. */
  readonly wrapper?: 'without' | 'conditional' | 'unconditional';
  readonly omitQuotes?: boolean;
  /** ERROR ON EMPTY and ERROR ON ERROR. Otherwise the fallbacks apply. */
  readonly raisesOnEmpty?: boolean;
  readonly raisesOnError?: boolean;
}

export type Fallbacks = readonly [onEmpty: unknown, onError: unknown];

const ANY_TEXT: StringType = {
  kind: 'string',
  form: 'varying',
  length: 2 ** 31 - 1,
  units: 'codeunits16',
  graphic: false,
};

/** Gives `fallback` in place of an SQL error, unless `raises`. */
export function recovering<Result>(raises: boolean | undefined, fallback: Result, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (raises || !(error instanceof SqlError)) throw error;
    return fallback;
  }
}

const only = ([item, second]: readonly JsonItem[]): JsonItem => (item && !second ? item : severalItems());

const withoutQuotes = (text: string): string => (text.startsWith('"') ? unquoted(text) : text);

function scalarText(items: readonly JsonItem[]): string | null {
  const item = only(items);
  const text = item.kind === 'scalar' ? textOf(item) : notScalar();
  return text === 'null' ? null : withoutQuotes(text);
}

function queryText(items: readonly JsonItem[], { wrapper, omitQuotes }: Extraction): string {
  const needsWrapper = items.length > 1 || items[0]?.kind === 'scalar';
  if (wrapper === 'unconditional' || (wrapper === 'conditional' && needsWrapper))
    return `[${items.map(textOf).join(',')}]`;
  const text = textOf(only(items));
  return omitQuotes ? withoutQuotes(text) : text;
}

function converted(text: string, { type, wrapper, rules }: Extraction): unknown {
  // A string may be cut, but a part of a JSON text is no JSON.
  const whole = wrapper && type.kind === 'string' ? fitString(text, type.length, 'storage', type.units) : text;
  return convertValue(whole, ANY_TEXT, type, rules);
}

const EMPTY = {};

export function extract(find: () => JsonItem[], how: Extraction, [onEmpty, onError]: Fallbacks): unknown {
  const value = recovering(how.raisesOnError, onError, () => {
    const items = find();
    if (items.length === 0) return EMPTY;
    const text = how.wrapper ? queryText(items, how) : scalarText(items);
    return text === null ? null : converted(text, how);
  });
  if (value !== EMPTY) return value;
  return how.raisesOnEmpty ? noItem() : onEmpty;
}

function finder(text: string, path: string): () => JsonItem[] {
  // A faulty path is the program's fault, not the document's, so ON ERROR does not hide it.
  const parsed = parseJsonPath(path);
  return () => follow(parsed, parseJson(text));
}

export const jsonExtract = (text: string, path: string, fallbacks: Fallbacks, how: Extraction): unknown =>
  extract(finder(text, path), how, fallbacks);

export function jsonExists(text: string, path: string, onError: boolean | null | 'error'): boolean | null {
  const find = finder(text, path);
  return recovering(onError === 'error', onError === 'error' ? null : onError, () => find().length > 0);
}
