// How values are written, in tables and in JSON.

const hexOf = (bytes: Uint8Array): string => Buffer.from(bytes).toString('hex').toUpperCase();

/** Inside an array or a row, text is quoted and null is spelt out, so that the elements can be told apart. */
export function showElement(value: unknown): string {
  if (value === null) return 'NULL';
  return typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : showValue(value);
}

export function showValue(value: unknown): string {
  if (value === null) return '-';
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Uint8Array) return `x'${hexOf(value)}'`;
  if (Array.isArray(value)) return `[${value.map(showElement).join(', ')}]`;
  if (value instanceof Map) return `[${Array.from(value, (entry) => entry.map(showElement).join(': ')).join(', ')}]`;
  return `(${Object.values(value).map(showElement).join(', ')})`;
}

export function toJson(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (value instanceof Map) return [...value];
  return value instanceof Uint8Array ? hexOf(value) : value;
}
