// Between characters and bytes. Bytes are held as a string with one unit for each.

/** `ebcdic` is code page 37, and `utf16` is big-endian. */
export type Encoding = 'ebcdic' | 'latin1' | 'utf8' | 'utf16';

/** The Latin-1 character of each byte of code page 37, in hexadecimal. The two have the same 256 characters. */
const CODE_PAGE_37 =
  '000102039c09867f978d8e0b0c0d0e0f101112139d8508871819928f1c1d1e1f' +
  '80818283840a171b88898a8b8c050607909116939495960498999a9b14159e1a' +
  '20a0e2e4e0e1e3e5e7f1a22e3c282b7c26e9eaebe8edeeefecdf21242a293bac' +
  '2d2fc2c4c0c1c3c5c7d1a62c255f3e3ff8c9cacbc8cdcecfcc603a2340273d22' +
  'd8616263646566676869abbbf0fdfeb1b06a6b6c6d6e6f707172aabae6b8c6a4' +
  'b57e737475767778797aa1bfd0dddeae5ea3a5b7a9a7b6bcbdbe5b5dafa8b4d7' +
  '7b414243444546474849adf4f6f2f3f57d4a4b4c4d4e4f505152b9fbfcf9faff' +
  '5cf7535455565758595ab2d4d6d2d3d530313233343536373839b3dbdcd9da9f';

/** What Db2 puts for a character that a code page lacks. */
const SUBSTITUTE = 0x1a;

let latin1Codes: Uint8Array | undefined;
let ebcdicCodes: Uint8Array | undefined;

function latin1OfEbcdic(): Uint8Array {
  latin1Codes ??= toByteArray(bytesOfHex(CODE_PAGE_37));
  return latin1Codes;
}

export function ebcdicOfLatin1(): Uint8Array {
  ebcdicCodes ??= latin1OfEbcdic().map((_, code, table) => table.indexOf(code));
  return ebcdicCodes;
}

export function toByteArray(bytes: string): Uint8Array {
  const array = new Uint8Array(bytes.length);
  for (let at = 0; at < bytes.length; at++) array[at] = bytes.charCodeAt(at);
  return array;
}

export function fromByteArray(array: Uint8Array): string {
  const chunk = 8192;
  let bytes = '';
  for (let at = 0; at < array.length; at += chunk) {
    bytes += Reflect.apply(String.fromCharCode, null, array.subarray(at, at + chunk));
  }
  return bytes;
}

export const bytesOfHex = (digits: string): string =>
  digits.replace(/../g, (pair) => String.fromCharCode(Number.parseInt(pair, 16)));

const recode = (text: string, table: Uint8Array): string =>
  fromByteArray(toByteArray(text).map((code) => table[code] ?? 0));

const toLatin1 = (text: string): string => text.replace(/[\u{100}-\u{10ffff}]/gu, String.fromCharCode(SUBSTITUTE));

export function encodeText(text: string, encoding: Encoding): string {
  switch (encoding) {
    case 'ebcdic':
      return recode(toLatin1(text), ebcdicOfLatin1());
    case 'latin1':
      return toLatin1(text);
    case 'utf8':
      return fromByteArray(new TextEncoder().encode(text));
    case 'utf16':
      return text.replace(/./gs, (unit) => String.fromCharCode(unit.charCodeAt(0) >> 8, unit.charCodeAt(0) & 0xff));
  }
}

export function decodeText(bytes: string, encoding: Encoding): string {
  switch (encoding) {
    case 'ebcdic':
      return recode(bytes, latin1OfEbcdic());
    case 'latin1':
      return bytes;
    case 'utf8':
      // An invalid byte becomes a one-byte substitute, so that the text is no longer than the bytes were.
      return new TextDecoder('utf-8', { ignoreBOM: true })
        .decode(toByteArray(bytes))
        .replaceAll('\ufffd', bytes.includes('\xef\xbf\xbd') ? '\ufffd' : String.fromCharCode(SUBSTITUTE));
    case 'utf16':
      return bytes.replace(/..?/gs, (pair) => String.fromCharCode((pair.charCodeAt(0) << 8) | pair.charCodeAt(1)));
  }
}
