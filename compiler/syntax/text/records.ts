const USUAL_RECORDS = [80, 92, 100, 112, 120, 132];
const RECORD_LENGTHS = [...USUAL_RECORDS, ...Array.from({ length: 950 }, (_, index) => 72 + index)];

/** A member that was transferred as binary has records of a fixed length, and no line ends. */
export function splitRecords(text: string): string {
  if (/[\r\n]/.test(text)) return text;
  const isNumbered = /^\d{12}/.test(text);
  for (const length of RECORD_LENGTHS.filter((candidate) => text.length % candidate === 0)) {
    const records = text.match(new RegExp(`.{${length}}`, 'g')) ?? [];
    const isPadded = (record: string): boolean => /(?: {2}|\d{5})$/.test(record);
    // A length that divides the true one gives records that are mostly blank.
    const fits = isNumbered
      ? records.every((record) => /^\d{12}/.test(record))
      : records.every((record) => isPadded(record) || record.endsWith(' ')) &&
        records.filter((record) => isPadded(record) && record.trim()).length > records.length / 2;
    if (fits) return records.join('\n');
  }
  return text;
}
