import { showValue } from '../boundary/faults.js';
import { noSuchName, noSuchPosition } from './faults.js';

/** A column or a parameter: its number from 1, or its name in SQL or in JavaScript. */
export type Position = number | string;

interface Named {
  readonly name: string;
  readonly key: string;
}

/** Finds the item at a position. `what` is "column" or "parameter". */
export function itemAt<Item extends Named>(items: readonly Item[], position: Position, what: string): Item {
  if (typeof position !== 'string') {
    return (
      items[position - 1] ?? noSuchPosition(`There is no ${what} ${showValue(position)}: the last is ${items.length}`)
    );
  }
  return (
    items.find(({ name, key }) => name === position || key === position) ??
    items.find(({ name }) => name.toUpperCase() === position.toUpperCase()) ??
    noSuchName(`There is no ${what} ${showValue(position)}, only ${items.map(({ name }) => name).join(', ')}`)
  );
}
