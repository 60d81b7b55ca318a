// The ISO spellings, in which values cross the boundary and timestamps are held.
import { dateDigits, dayNumber, isValidDate } from './calendar.js';

const ZERO = 48;
const DASH = 45;
const COLON = 58;

/** Reads yyyy-mm-dd from the first ten characters. Gives 0 for anything else, and for a day that does not exist. */
export function readIsoDate(text: string): number {
  const y1 = text.charCodeAt(0) ^ ZERO;
  const y2 = text.charCodeAt(1) ^ ZERO;
  const y3 = text.charCodeAt(2) ^ ZERO;
  const y4 = text.charCodeAt(3) ^ ZERO;
  const m1 = text.charCodeAt(5) ^ ZERO;
  const m2 = text.charCodeAt(6) ^ ZERO;
  const d1 = text.charCodeAt(8) ^ ZERO;
  const d2 = text.charCodeAt(9) ^ ZERO;
  // Only 0 to 9 stay below 16 when 6 is added. The tens of the month and the day are left to the test of the date.
  const digits = (y1 + 6) | (y2 + 6) | (y3 + 6) | (y4 + 6) | (m2 + 6) | (d2 + 6);
  if (digits > 15 || text.charCodeAt(4) !== DASH || text.charCodeAt(7) !== DASH) return 0;
  const year = y1 * 1000 + y2 * 100 + y3 * 10 + y4;
  const month = m1 * 10 + m2;
  const day = d1 * 10 + d2;
  return isValidDate(year, month, day) ? dayNumber(year, month, day) : 0;
}

/** The number in two characters, or NaN if they are not digits. */
function readPair(text: string, at: number): number {
  const tens = text.charCodeAt(at) ^ ZERO;
  const units = text.charCodeAt(at + 1) ^ ZERO;
  return tens < 10 && units < 10 ? tens * 10 + units : Number.NaN;
}

/** Reads hh:mm:ss before 24:00:00. Gives -1 for anything else. */
export function readIsoTime(text: string, at: number): number {
  const hour = readPair(text, at);
  const minute = readPair(text, at + 3);
  const second = readPair(text, at + 6);
  const punctuated = text.charCodeAt(at + 2) === COLON && text.charCodeAt(at + 5) === COLON;
  return punctuated && hour < 24 && minute < 60 && second < 60 ? hour * 3600 + minute * 60 + second : -1;
}

const digit = (value: number, place: number): number => ZERO + (((value / place) | 0) % 10);

function spellDate(date: number): string {
  const digits = dateDigits(date);
  return String.fromCharCode(
    digit(digits, 10_000_000),
    digit(digits, 1_000_000),
    digit(digits, 100_000),
    digit(digits, 10_000),
    DASH,
    digit(digits, 1000),
    digit(digits, 100),
    DASH,
    digit(digits, 10),
    digit(digits, 1),
  );
}

// Real dates cluster, so their texts are kept: one slot for each day of any 44 years in a row.
const SLOTS = 16_384;
let recent: { readonly dates: Int32Array; readonly texts: string[] } | undefined;

export function isoDate(date: number): string {
  recent ??= { dates: new Int32Array(SLOTS), texts: new Array(SLOTS).fill('') };
  const slot = date & (SLOTS - 1);
  if (recent.dates[slot] !== date) {
    recent.dates[slot] = date;
    recent.texts[slot] = spellDate(date);
  }
  return recent.texts[slot] ?? '';
}

export function isoTime(time: number): string {
  const hour = (time / 3600) | 0;
  const minute = ((time / 60) | 0) % 60;
  const second = time % 60;
  return String.fromCharCode(
    digit(hour, 10),
    digit(hour, 1),
    COLON,
    digit(minute, 10),
    digit(minute, 1),
    COLON,
    digit(second, 10),
    digit(second, 1),
  );
}

export const zeroPadded = (value: number, width: number): string => String(value).padStart(width, '0');
