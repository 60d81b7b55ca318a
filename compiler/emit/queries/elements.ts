// An array that a query fills.
import type { ArrayType } from '../../ir/index.js';
import { arrayShape } from '../expressions/arrays.js';
import type { Frame } from '../frame.js';
import { arrayOf, call, type Js, primary } from '../js.js';
import { declare } from './store.js';

export interface Filling {
  readonly initial: Js;
  add(array: string, element: Js, row: Frame): void;
}

/** With `count`, the array is certain to get that many elements, unless the query fails. */
export function filling(type: ArrayType, count: Js | undefined, frame: Frame): Filling {
  const check = (length: Js, { code, module }: Frame): void =>
    code.line(`${module.call('checkCardinality', length, arrayShape(type, frame)).text};`);
  if (!count) return { initial: arrayOf([]), add: (array, element, row) => check(call(`${array}.push`, element), row) };

  const filled = declare('filled', '0', frame);
  return {
    initial: call('new Array', count),
    add(array, element, row): void {
      row.code.line(`${array}[${filled}] = ${element.text};`);
      check(primary(`++${filled}`), row);
    },
  };
}
