// The UTF-8 length of a string. Counting takes a scan, which also flattens a string that is being built, so the
// last two answers are kept. That makes LENGTH, SUBSTR and appending cost constant time in a loop.

interface Measured {
  text: string;
  octets: number;
}

/** Strings up to this length are quicker to count than to look up. */
const SHORT = 8;

const first: Measured = { text: '', octets: 0 };
const second: Measured = { text: '', octets: 0 };
let oldest = first;

export function octetsOfCodePoint(code: number): number {
  if (code < 0x80) return 1;
  if (code < 0x800) return 2;
  return code < 0x10000 ? 3 : 4;
}

function countOctets(text: string): number {
  let bits = 0;
  for (let at = 0; at < text.length; at++) bits |= text.charCodeAt(at);
  return bits < 0x80 ? text.length : countWideOctets(text);
}

function countWideOctets(text: string): number {
  let octets = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at) ?? 0;
    if (code > 0xffff) at++;
    octets += octetsOfCodePoint(code);
  }
  return octets;
}

function recall(text: string): Measured | undefined {
  if (text.length === first.text.length && text === first.text) return first;
  return text.length === second.text.length && text === second.text ? second : undefined;
}

function measure(text: string): number {
  const entry = oldest;
  oldest = entry === first ? second : first;
  entry.text = text;
  entry.octets = countOctets(text);
  return entry.octets;
}

export function octetLength(text: string): number {
  if (text.length <= SHORT) return countOctets(text);
  return recall(text)?.octets ?? measure(text);
}

function extend(known: string, added: string, joined: string): void {
  const entry = known.length > SHORT && recall(known);
  if (!entry) return;
  entry.text = joined;
  entry.octets += countOctets(added);
}

/** Concatenates, and carries a known UTF-8 length over to the result. */
export function joinOctets(left: string, right: string): string {
  const joined = left + right;
  if (left.length >= right.length) extend(left, right, joined);
  else extend(right, left, joined);
  return joined;
}
