// The UTF-8 length of a string. Counting takes a scan, which also flattens a string that is being built, so recent
// answers are kept, and carried over to concatenations and slices. A loop over one string then counts it once.

interface Measured {
  text: string;
  octets: number;
  /** The start of some character and the bytes before it, from which the next walk through the text sets out. */
  index: number;
  position: number;
}

interface Memory {
  latest: Measured;
  earlier: Measured;
}

/** Strings up to this length are quicker to count than to look up. */
export const SHORT = 16;
const LONG = 256;

const blank = (): Measured => ({ text: '', octets: 0, index: 0, position: 0 });

// Kept apart, so that the words of a text do not push the text out.
const mediumStrings: Memory = { latest: /* @__PURE__ */ blank(), earlier: /* @__PURE__ */ blank() };
const longStrings: Memory = { latest: /* @__PURE__ */ blank(), earlier: /* @__PURE__ */ blank() };

export function octetsOfCodePoint(code: number): number {
  if (code < 0x80) return 1;
  if (code < 0x800) return 2;
  return code < 0x10000 ? 3 : 4;
}

export function startsWithAscii(text: string, count: number): boolean {
  let bits = 0;
  for (let at = Math.min(count, text.length) - 1; at >= 0; at--) bits |= text.charCodeAt(at);
  return bits < 0x80;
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

const countOctets = (text: string): number =>
  startsWithAscii(text, text.length) ? text.length : countWideOctets(text);

const memoryFor = (text: string): Memory => (text.length > LONG ? longStrings : mediumStrings);

const isOf = (entry: Measured, text: string): boolean => text.length === entry.text.length && text === entry.text;

function promoteEarlier(memory: Memory): Measured {
  const entry = memory.earlier;
  memory.earlier = memory.latest;
  memory.latest = entry;
  return entry;
}

function recall(text: string): Measured | undefined {
  const memory = memoryFor(text);
  if (isOf(memory.latest, text)) return memory.latest;
  return isOf(memory.earlier, text) ? promoteEarlier(memory) : undefined;
}

function record(entry: Measured, text: string, octets: number): Measured {
  entry.text = text;
  entry.octets = octets;
  entry.index = 0;
  entry.position = 0;
  return entry;
}

const remember = (text: string, octets: number): Measured => record(promoteEarlier(memoryFor(text)), text, octets);

let latestAscii = '';

/** The test that a loop over one string repeats. It is small, so that it is inlined. */
export const isKnownAscii = (text: string): boolean => text.length === latestAscii.length && text === latestAscii;

/** The entry is reused by later calls. */
export function measure(text: string): Measured {
  const entry = recall(text) ?? remember(text, countOctets(text));
  if (entry.octets === text.length) latestAscii = text;
  return entry;
}

const findOctets = (text: string): number => (text.length <= SHORT ? countOctets(text) : measure(text).octets);

export const octetLength = (text: string): number => (isKnownAscii(text) ? text.length : findOctets(text));

/** Notes the length of a long slice between two byte positions, if that of the whole is known. */
export function noteSlice(whole: string, from: number, to: number, slice: string): void {
  const known = slice.length > LONG && recall(whole);
  if (known) remember(slice, Math.min(to, known.octets) - Math.max(from, 0));
}

function noteJoin(longer: string, shorter: string, joined: string): void {
  // The entry is replaced: a string that was appended to is seldom used again.
  const known = longer.length > LONG && recall(longer);
  if (known) record(known, joined, known.octets + countOctets(shorter));
}

export function joinOctets(left: string, right: string): string {
  const joined = left + right;
  if (left.length >= right.length) noteJoin(left, right, joined);
  else noteJoin(right, left, joined);
  return joined;
}
