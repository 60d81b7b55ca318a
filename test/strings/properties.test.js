// The runtime's string algorithms against slow, plain ones.
import fc from 'fast-check';
import * as runtime from 'sqlpl/runtime';
import { expect, test } from 'vitest';

const holds = (...args) => fc.assert(fc.property(...args), { seed: 37, numRuns: 500 });
const textOf = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength, size: 'max' });
const text = textOf(['a', 'b', ' ', '\t', 'é', '€', '\uffee', '𝔘'], 14);

test('LIKE agrees with a regular expression', () => {
  holds(textOf(['a', 'b', '𝔘'], 6), textOf(['a', 'b', '𝔘', '%', '_'], 5), (subject, pattern) => {
    const expected = new RegExp(`^${pattern.replaceAll('%', '.*').replaceAll('_', '.')}$`, 'u').test(subject);
    expect(runtime.isLike(subject, pattern)).toBe(expected);
  });
});

test('order, equality and keys agree with padded UTF-8 bytes', () => {
  const short = textOf(['a', ' ', '\t', '\uffee', '𝔘'], 3);
  const padded = (value) => Buffer.concat([Buffer.from(value), Buffer.alloc(12, ' ')], 12);
  holds(short, short, (a, b) => {
    const order = Buffer.compare(padded(a), padded(b));
    expect(Math.sign(runtime.compareCodePoints(a, b))).toBe(order);
    expect(runtime.stringsEqual(a, b)).toBe(order === 0);
    expect(runtime.trimTrailingBlanks(a) === runtime.trimTrailingBlanks(b)).toBe(order === 0);
  });
});

/** Each byte of a character that the range splits is a blank. */
function sliceOfBytes(value, from, to) {
  let start = 0;
  const parts = [...value].map((character) => {
    const size = Buffer.byteLength(character);
    const kept = Math.min(start + size, to) - Math.max(start, from);
    start += size;
    return kept === size ? character : ' '.repeat(Math.max(kept, 0));
  });
  return parts.join('');
}

test('what is remembered of UTF-8 strings stays right through any sequence of operations', () => {
  const piece = fc.oneof(
    text,
    fc.tuple(fc.oneof(text, fc.constant('ascii')), fc.nat(70)).map(([unit, n]) => unit.repeat(n)),
  );
  const slot = fc.nat(2);
  const number = fc.oneof(fc.nat(20), fc.nat(900));
  const step = fc.record({ kind: fc.nat(4), target: slot, a: slot, b: slot, from: number, count: number });
  holds(fc.tuple(piece, piece, piece), fc.array(step, { maxLength: 8 }), (start, steps) => {
    const values = [...start];
    for (const { kind, target, a, b, from, count } of steps) {
      const value = values[a];
      const [actual, expected] = [
        () => [runtime.joinOctets(value, values[b]), value + values[b]],
        () => [runtime.substringWithin(value, from + 1, count, 'octets'), sliceOfBytes(value, from, from + count)],
        () => [runtime.substringFrom(value, from + 1, 'octets'), sliceOfBytes(value, from, 1e9)],
        () => [
          runtime.substringWithin(value, from + 1, count, 'codeunits32'),
          [...value].slice(from, from + count).join(''),
        ],
        () => [
          runtime.padString(value, count, 'octets'),
          value + ' '.repeat(Math.max(count - Buffer.byteLength(value), 0)),
        ],
      ][kind]();
      expect(actual).toBe(expected);
      expect(runtime.octetLength(actual)).toBe(Buffer.byteLength(actual));
      expect(runtime.findTextFrom(value, 'a', from + 1, 'octets')).toBe(Buffer.from(value).indexOf('a', from) + 1);
      expect(runtime.codePointLength(value)).toBe([...value].length);
      values[target] = actual;
    }
  });
});

test('each encoding gives back the text that it can hold', () => {
  const latin1 = String.fromCharCode(...Array(256).keys());
  for (const encoding of ['ebcdic', 'latin1', 'utf8', 'utf16']) {
    const value = encoding.startsWith('utf') ? `\ufeff${latin1}𝔘\ufffd` : latin1;
    expect(runtime.decodeText(runtime.encodeText(value, encoding), encoding)).toBe(value);
  }
});
