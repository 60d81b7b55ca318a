// Written out, because the result of Intl.Collator depends on the host.

/** Numbers compare by value and letters without their case, and a folder's files stay together. */
const sortKey = (path: string): string =>
  path
    .toLowerCase()
    .replace(/^</, '\uffff')
    .replaceAll(/[/\\]/g, '\0')
    .replaceAll(/\d+/g, (digits) => digits.padStart(24, '0'));

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** Sorts by path, so that `V2__b.sql` comes before `V10__a.sql`. What is no file, such as `<stdin>`, is last. */
export function inNaturalOrder<Item>(items: readonly Item[], pathOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, path: pathOf(item), key: sortKey(pathOf(item)) }))
    .sort((a, b) => compare(a.key, b.key) || compare(a.path, b.path))
    .map(({ item }) => item);
}
