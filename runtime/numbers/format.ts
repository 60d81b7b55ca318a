// The numeric formats of VARCHAR_FORMAT and DECFLOAT_FORMAT, such as 'S$9,999.99'.
import { badNumberFormat, doesNotMatchFormat } from './faults.js';
import { readNumeral, scaleNumeral } from './numeral.js';
import { dropDigits } from './rounding.js';
import { exactDigits } from './text.js';

/** What stands before and after a number. */
type Signs = readonly [before: string, after: string];

const SIGNS: Readonly<Record<string, { readonly positive: Signs; readonly negative: Signs }>> = {
  '': { positive: [' ', ''], negative: ['-', ''] },
  S: { positive: ['+', ''], negative: ['-', ''] },
  MI: { positive: ['', ' '], negative: ['', '-'] },
  PR: { positive: [' ', ' '], negative: ['<', '>'] },
};

interface NumberFormat {
  readonly positive: Signs;
  readonly negative: Signs;
  readonly currency: string;
  /** The element that stands for the sign, if any. */
  readonly sign: string;
  /** The digit places and group separators before the point. */
  readonly whole: string;
  readonly point: string;
  readonly places: number;
}

const FORMAT = /^(S?)(\$?)(S?)((?:[09]+(?:,[09]+)*)?)(?:(\.)([09]*))?(MI|PR|)$/;

function readFormat(format: string): NumberFormat {
  const plain = format.trim().toUpperCase().replaceAll('G', ',').replace('D', '.').replace('L', '$');
  const [, first, currency = '', second, whole = '', point = '', fraction = '', last] = FORMAT.exec(plain) ?? [];
  const sign = `${first}${second}${last}`;
  const signs = SIGNS[sign];
  if (!signs || whole + fraction === '') return badNumberFormat(format);
  return { ...signs, currency, sign, whole, point, places: fraction.length };
}

/** Fills the places before the point from the right. Undefined if there are too few. */
function fillWhole(digits: string, { whole }: NumberFormat): string | undefined {
  const slots = whole.replaceAll(',', '');
  if (digits.length > slots.length) return undefined;
  const pending = [...digits.padStart(slots.replace(/^9+/, '').length, '0')];
  return [...whole].reduceRight((filled, slot) => {
    if (pending.length === 0) return filled;
    return (slot === ',' ? slot : pending.pop()) + filled;
  }, '');
}

/** Formats the text of a number. One that is too large gives a row of `#`. */
export function formatNumber(text: string, formatText: string, strict: boolean): string {
  const format = readFormat(formatText);
  if (/INFINITY|NAN/.test(text)) return text;
  const { currency, point, places } = format;
  const numeral = readNumeral(text);
  const value = dropDigits(scaleNumeral(numeral, places + 1, format.whole.length + places + 2), 1, 'half-up');
  const [before, after] = numeral.negative ? format.negative : format.positive;
  const width = `${before}${currency}${format.whole}${point}${after}`.length + places;

  const digits = exactDigits(value, places);
  const whole = fillWhole(digits.slice(0, digits.length - places), format);
  if (whole === undefined) return '#'.repeat(width);
  const rest = `${whole}${point}${digits.slice(digits.length - places)}${after}`;
  return strict && format.sign === ''
    ? currency + (before + rest).padStart(width - currency.length)
    : (before + currency + rest).padStart(width);
}

function between(text: string, [before, after]: Signs): string | undefined {
  const [start, end] = [before.trim(), after.trim()];
  return text.startsWith(start) && text.endsWith(end) ? text.slice(start.length, text.length - end.length) : undefined;
}

/** Reads formatted text, and gives it as a plain number. */
export function unformatNumber(text: string, formatText: string, strict: boolean): string {
  const format = readFormat(formatText);
  const trimmed = text.trim();
  const negative = strict && format.sign === '' ? undefined : between(trimmed, format.negative);
  const unsigned = negative ?? (format.negative[1] === '' ? trimmed.replace(/^\+/, '') : trimmed);
  const body = between(unsigned, [format.currency, '']) ?? '';
  const [, whole = '', fraction = ''] = /^(\d[\d,]*)?(?:\.(\d*))?$/.exec(body) ?? [];
  const digits = whole.replaceAll(',', '');
  const fits = digits.length <= format.whole.replaceAll(',', '').length && fraction.length <= format.places;
  if (digits + fraction === '' || !fits || (digits !== whole && !format.whole.includes(',')))
    return doesNotMatchFormat(text, formatText);
  return `${negative === undefined ? '' : '-'}${digits}.${fraction}`;
}
