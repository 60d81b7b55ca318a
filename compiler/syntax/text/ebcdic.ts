/** CCSID 37, from byte 0x40 on. */
const printable = [
  ' \xa0âäàáãåçñ¢.<(+|&éêëèíîïìß!$*);¬-/ÂÄÀÁÃÅÇÑ¦,%_>?øÉÊËÈÍÎÏÌ`:#@\'="',
  'Øabcdefghi«»ðýþ±°jklmnopqrªºæ¸Æ¤µ~stuvwxyz¡¿ÐÝÞ®^£¥·©§¶¼½¾[]¯¨´×',
  '{ABCDEFGHI\xadôöòóõ}JKLMNOPQR¹ûüùúÿ\\÷STUVWXYZ²ÔÖÒÓÕ0123456789³ÛÜÙÚ',
].join('');

const controls = new Map([
  [0x05, '\t'],
  [0x0c, '\f'],
  [0x0d, '\r'],
  [0x15, '\n'],
  [0x25, '\n'],
  [0x3f, '\x1a'],
]);

/** Where CCSID 37 has a character of the first string, the code page has that of the second. */
const differences = new Map<number, readonly [string, string]>([
  [37, ['', '']],
  [273, ['ä¢|ß!¬Ä¦@~^§[]{ö}ü\\ÖÜ', '{Ä!~Ü^[ö§ß¢@¬|ä¦ü}Ö\\]']],
  [277, ['å¢|!$¬Å¦ø#@ØæÆ¤~^[]{}ü', '}#!¤Å^$ø¦ÆØ@{[]ü¢¬|æå~']],
  [278, ['äå¢|é!$¬ÄÅ¦`#@¤~^§[]{ö}üÖ', '{}§!`¤Å^#$öéÄÖ]ü¢[¬|ä¦å~@']],
  [280, ['àç¢|éèì!¬¦`#@°~^£§[]{ò}ù\\', '{\\°!]}~é^òù£§[ì¢#@¬|à¦è`ç']],
  [284, ['ñ¢!Ñ¦#~^[]¨', '¦[]#ñÑ¨¢^!~']],
  [285, ['¢$~^£[¯', '$£‾¢[^~']],
  [297, ['àç¢|éè!¬¦`#@°µ~^£§[]¨{}ù\\', '@\\°!{}§^ùµ£à[`¨¢#]¬|~éè¦ç']],
  [500, ['¢|!¬^[]', '[!]^¢¬|']],
  [871, ['¢|!¬`@ðþæÆ~ÐÞ^[]´{ö}\\Ö', 'þ!ÆÖðÐ`{}]ö@[¢¬|\\Þ~æ´^']],
  [1047, ['¬Ý^[]¨', '^[¬Ý¨]']],
]);

/** CCSIDs 1140 to 1149 are these with the euro sign in place of ¤. */
const withEuro = [37, 273, 277, 278, 280, 284, 285, 297, 500, 871];

/** Undefined if the code page is not known. */
export function decodeEbcdic(bytes: Uint8Array, ccsid: number): string | undefined {
  const withoutEuro = withEuro[ccsid - 1140];
  const difference = differences.get(withoutEuro ?? ccsid);
  if (!difference) return undefined;
  const [from, to] = difference;
  const table = Uint16Array.from({ length: 256 }, (_, byte) => {
    const base = controls.get(byte) ?? printable[byte - 0x40] ?? '\0';
    const character = to[from.indexOf(base)] ?? base;
    return (withoutEuro && character === '¤' ? '€' : character).charCodeAt(0);
  });
  return new TextDecoder('utf-16le').decode(Uint16Array.from(bytes, (byte) => table[byte] ?? 0));
}
