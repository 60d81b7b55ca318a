// JSON_VALUE, JSON_QUERY and JSON_EXISTS.
import { SqlError } from '../conditions/sql-error.js';
import { type ConversionRules, convertValue } from '../convert-value.js';
import { isNoNumeral } from '../numbers/numeral.js';
import { fitString } from '../strings/fit.js';
import type { ScalarType, StringType } from '../types.js';
import { type JsonItem, parseJson, textOf, unquoted } from './document.js';
import { noItem, notNumeric, notScalar, severalItems } from './faults.js';
import { follow, type JsonPath, parseJsonPath, unnested } from './path.js';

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

/** In lax mode an array of one element stands for it. */
function scalarText(items: readonly JsonItem[], strict: boolean, { type }: Extraction): string | null {
  const found = only(items);
  const [item, second] = unnested(found, strict);
  const text = item?.kind === 'scalar' && !second ? textOf(item) : notScalar();
  if (text === 'null') return null;
  const losesExponent = type.kind === 'string' && /^[-\d.]+e/i.test(text) && Number.isFinite(Number(text));
  return losesExponent ? String(Number(text)) : withoutQuotes(text);
}

function queryText(items: readonly JsonItem[], { wrapper, omitQuotes }: Extraction): string {
  const needsWrapper = items.length > 1 || items[0]?.kind === 'scalar';
  if (wrapper === 'unconditional' || (wrapper === 'conditional' && needsWrapper))
    return `[${items.map(textOf).join(',')}]`;
  const text = textOf(only(items));
  return omitQuotes ? withoutQuotes(text) : text;
}

/** Not DECFLOAT, which also reads words such as NaN. */
const NUMBERS = ['smallint', 'integer', 'bigint', 'decimal', 'real', 'double'];

function converted(text: string, { type, wrapper, rules }: Extraction): unknown {
  if (NUMBERS.includes(type.kind) && isNoNumeral(text)) notNumeric(text);
  // A string may be cut, but a part of a JSON text is no JSON.
  const whole = wrapper && type.kind === 'string' ? fitString(text, type.length, 'storage', type.units) : text;
  return convertValue(whole, ANY_TEXT, type, rules);
}

const EMPTY = {};

/** ON ERROR also covers the parsing of the path and the document, which is why they come from a function. */
export function extract(
  operands: () => readonly [JsonPath, JsonItem],
  how: Extraction,
  [onEmpty, onError]: Fallbacks,
): unknown {
  const value = recovering(how.raisesOnError, onError, () => {
    const [path, context] = operands();
    const items = follow(path, context);
    if (items.length === 0) return EMPTY;
    const text = how.wrapper ? queryText(items, how) : scalarText(items, path.strict, how);
    return text === null ? null : converted(text, how);
  });
  if (value !== EMPTY) return value;
  return how.raisesOnEmpty ? noItem() : onEmpty;
}

export const jsonExtract = (text: string, path: string, fallbacks: Fallbacks, how: Extraction): unknown =>
  extract(() => [parseJsonPath(path), parseJson(text)], how, fallbacks);

export function jsonExists(text: string, path: string, onError: boolean | null | 'error'): boolean | null {
  const finds = (): boolean => follow(parseJsonPath(path), parseJson(text)).length > 0;
  return recovering(onError === 'error', onError === 'error' ? null : onError, finds);
}
