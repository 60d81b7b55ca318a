// The aggregates that need more than a running value.
import { type AssociativeArray, checkKey, type Key } from '../arrays/associative.js';
import { raise } from '../conditions/raise.js';
import { warn } from '../conditions/warnings.js';
import { addDecfloats, multiplyDecfloats, subtractDecfloats } from '../numbers/decfloat/arithmetic.js';
import { compareDecfloats } from '../numbers/decfloat/compare.js';
import {
  type Decfloat,
  type DecfloatContext,
  decfloat,
  reducedExponent,
  wideDecimal,
} from '../numbers/decfloat/value.js';
import { lengthIn } from '../strings/units.js';
import type { Exact, LengthUnits } from '../types.js';

/** `result` is null if no row was added. A window may go on adding rows after it has asked. */
export interface Accumulator<Operands extends unknown[], Result> {
  add(...operands: Operands): void;
  result(): Result | null;
}

/** For ARRAY_AGG with keys. */
export function addEntry(array: AssociativeArray, key: Key | null, value: unknown): void {
  if (array.has(checkKey(key)))
    raise({ sqlstate: '22545', sqlcode: -20486 }, `ARRAY_AGG is given the key ${key} twice`);
  array.set(checkKey(key), value);
}

export function decfloatSum(context: DecfloatContext): Accumulator<[Decfloat], Decfloat> {
  let sum: Decfloat | null = null;
  return {
    add(value): void {
      sum = sum ? addDecfloats(sum, value, context) : value;
    },
    result: () => sum,
  };
}

export function joinedList(): Accumulator<[value: string, separator: string], string> {
  let list: string | null = null;
  return {
    add(value, separator): void {
      list = list === null ? value : list + separator + value;
    },
    result: () => list,
  };
}

/** ON OVERFLOW TRUNCATE: as many whole values as leave room for the filler, and for the count of the others. */
export function truncatedList(
  length: number,
  units: LengthUnits,
  counts: boolean,
): Accumulator<[value: string, separator: string, filler: string], string> {
  const values: string[] = [];
  let [separator, filler] = ['', ''];
  return {
    add(value, between, atEnd): void {
      values.push(value);
      [separator, filler] = [between, atEnd];
    },
    result(): string | null {
      const whole = values.join(separator);
      if (lengthIn(whole, units) <= length) return values.length > 0 ? whole : null;
      const ending = (kept: number): string => (counts ? `${filler}(${values.length - kept})` : filler);
      let room = length;
      const kept = values.findIndex((value, at) => {
        room -= lengthIn(value + separator, units);
        return room < lengthIn(ending(at + 1), units);
      });
      return fitList([...values.slice(0, kept), ending(kept)].join(separator), length, units);
    },
  };
}

export function fitList(list: string, length: number, units: LengthUnits): string {
  if (lengthIn(list, units) <= length) return list;
  return raise(
    { sqlstate: '54006', sqlcode: -137 },
    `The result of LISTAGG is longer than ${length}: cast its argument to a longer type`,
  );
}

function percentile<Value>(
  pick: (values: Value[], fraction: number) => Value | undefined,
): Accumulator<[Value, number], Value> {
  const values: Value[] = [];
  let fraction = 0;
  let known: Value | undefined;
  return {
    add(value, wanted): void {
      if (wanted < 0 || wanted > 1)
        raise({ sqlstate: '22003', sqlcode: -802 }, `The percentile ${wanted} is not between 0 and 1`);
      values.push(value);
      fraction = wanted;
      known = undefined;
    },
    result(): Value | null {
      known ??= pick(values, fraction);
      return known ?? null;
    },
  };
}

export const continuousPercentile = (descending: boolean): Accumulator<[number, number], number> =>
  percentile((values, fraction) => {
    values.sort((a, b) => (descending ? b - a : a - b));
    const position = fraction * (values.length - 1);
    const [below, above] = [values[Math.floor(position)], values[Math.ceil(position)]];
    return below === undefined || above === undefined ? undefined : below + (above - below) * (position % 1);
  });

export const decfloatPercentile = (
  descending: boolean,
  context: DecfloatContext,
): Accumulator<[Decfloat, number], Decfloat> =>
  percentile((values, fraction) => {
    values.sort((a, b) => (descending ? compareDecfloats(b, a) : compareDecfloats(a, b)));
    const position = wideDecimal(fraction).times(values.length - 1);
    const [below, above] = [values[position.floor().toNumber()], values[position.ceil().toNumber()]];
    if (!below || !above || position.isInteger()) return below;
    const weight = position.mod(1);
    const rise = multiplyDecfloats(
      subtractDecfloats(above, below, context),
      decfloat(weight, reducedExponent(weight)),
      context,
    );
    return addDecfloats(below, rise, context);
  });

/** The values arrive in order. */
export const discretePercentile = (): Accumulator<[unknown, number], unknown> =>
  percentile((values, fraction) => values.find((_, position) => (position + 1) / values.length >= fraction));

export function noteSkippedNulls(rows: Exact, counted: Exact): boolean {
  if (counted < rows) warn({ sqlstate: '01003', sqlcode: 0 }, 'An aggregate function skipped a null');
  return true;
}
