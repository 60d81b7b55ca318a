import { decodeEbcdic } from './ebcdic.js';
import { splitRecords } from './records.js';

const SAMPLE_SIZE = 4096;
const labelsByCcsid = new Map([
  [819, 'latin1'],
  [1200, 'utf-16be'],
  [1208, 'utf-8'],
]);

/** Undefined if the encoding is not known. A byte order mark outranks `encoding`, which outranks a guess. */
export function decode(bytes: Uint8Array, encoding: string | undefined): string | undefined {
  const name = markedEncoding(bytes) ?? encoding ?? guessEncoding(bytes);
  if (name === 'windows-1252' && encoding === undefined && isMostlyUtf8(bytes)) return decodeMixed(bytes);
  const ccsid = /^ebcdic$/i.test(name) ? 37 : Number(/^(?:ibm|cp|ccsid)?-?(\d+)$/i.exec(name)?.[1]);
  const ebcdic = decodeEbcdic(bytes, ccsid);
  if (ebcdic !== undefined) return splitRecords(ebcdic);
  const label = labelsByCcsid.get(ccsid) ?? (ccsid ? `windows-${ccsid}` : name.replace(/^utf-?16/i, 'utf-16'));
  try {
    const decoder = new TextDecoder(label);
    // Unless it is streaming, Node.js 20.19 reads Windows-1252 as Latin-1.
    return splitRecords(decoder.decode(bytes, { stream: true }) + decoder.decode());
  } catch {
    return undefined;
  }
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

function guessEncoding(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  const share = (test: (byte: number, index: number) => boolean): number => sample.filter(test).length / sample.length;
  if (sample.includes(0)) {
    if (share((byte, index) => byte === 0 && index % 2 === 1) > 0.3) return 'utf-16le';
    if (share((byte, index) => byte === 0 && index % 2 === 0) > 0.3) return 'utf-16be';
  }
  if (isUtf8(bytes)) return 'utf-8';
  // The blank is 0x40 in EBCDIC, where 0x20 is a control character that text never holds.
  return !sample.includes(0x20) && share((byte) => byte === 0x40 || byte > 0x80) > 0.5 ? 'ebcdic' : 'windows-1252';
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    // Streaming forgives a file that is cut off in the middle of a character.
    new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}

function isMostlyUtf8(bytes: Uint8Array): boolean {
  const foreign = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, '');
  return foreign.replaceAll('\ufffd', '').length > foreign.length / 2;
}

/** A UTF-8 file that was once edited as Windows-1252 has both, so each run of bytes beyond ASCII is judged alone. */
function decodeMixed(bytes: Uint8Array): string {
  const units = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return units.replace(/[\x80-\xff]+.?/gs, (run, start: number) => {
    const part = bytes.subarray(start, start + run.length);
    return decode(part, isUtf8(part) ? 'utf-8' : 'windows-1252') ?? run;
  });
}
