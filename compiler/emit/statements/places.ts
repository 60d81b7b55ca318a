// A target whose subscripts have been evaluated, ready to be assigned.

import { capacityOf } from '../../ir/capacity.js';
import type { ArrayType, ElementTarget, Target } from '../../ir/index.js';
import { rangeOf } from '../../ir/range.js';
import { isCollection } from '../../ir/types.js';
import { arrayShape, emitSubscript, offsetOf } from '../expressions/arrays.js';
import { emitGlobalRead, globalWrite } from '../expressions/globals.js';
import { emitValue } from '../expressions/index.js';
import { copied } from '../expressions/ownership.js';
import { canBeNull, held, saved, type Value } from '../expressions/value.js';
import type { Frame } from '../frame.js';
import { record } from '../journal.js';
import { binary, conditional, constant, indexed, type Js, joined, member, NULL, primary } from '../js.js';

export interface Place {
  /** The present value, to be changed and stored again. It is null if the place does not exist yet. */
  load(): Js;
  store(value: Js): void;
  /** Raises the error that `store` would raise, without changing anything. */
  check(): void;
}

const optionalItem = (list: Js, position: Js): Js => binary(primary(`(${list.text})?.[${position.text}]`), '??', NULL);

/** Lets `change` work on a variable that holds the array of `parent`. */
function changing(parent: Place, target: Target, frame: Frame, change: (array: Js) => void): void {
  if (target.kind === 'variable') {
    change(parent.load());
    return;
  }
  const array = primary(frame.names.fresh('array'));
  frame.code.line(`let ${array.text} = ${parent.load().text};`);
  change(array);
  parent.store(array);
}

/** When a subscript needs the runtime's attention. A null one is below 1 in JavaScript too. */
function needsRoom(node: ElementTarget, type: ArrayType, array: Js, index: Value): Js {
  const { min, max } = rangeOf(node.index);
  const capacity = capacityOf(type);
  const tests: Js[] = [];
  if (node.position) {
    if (canBeNull(index)) tests.push(binary(index, '===', NULL));
  } else {
    if (!node.exists) tests.push(binary(array, '===', NULL));
    if (min < 1n || canBeNull(index)) tests.push(binary(index, '<', constant(1)));
    if (max > 1n) tests.push(binary(offsetOf(index), '>', member(array, 'length')));
  }
  if (max > capacity && node.position !== 'inside') tests.push(binary(index, '>', constant(capacity)));
  return joined('||', tests);
}

function elementPlace(node: ElementTarget, type: ArrayType, parent: Place, index: Value, frame: Frame): Place {
  return {
    load: () => optionalItem(parent.load(), offsetOf(index)),
    check(): void {
      parent.check();
      record({ kind: 'early-store', node, kept: true }, frame);
      frame.code.line(`${frame.module.call('checkSubscript', index, arrayShape(type, frame)).text};`);
    },
    store: (value) =>
      changing(parent, node.array, frame, (array) => {
        const test = needsRoom(node, type, array, index);
        const kept = test.text !== 'false';
        record({ kind: 'store', node, kept }, frame);
        if (kept) {
          const grown = frame.module.call('makeRoom', array, index, arrayShape(type, frame));
          frame.code.line(`if (${test.text}) ${array.text} = ${grown.text};`);
        }
        const mayBeNull = node.position !== undefined && node.position !== 'inside' && !node.exists;
        const present = mayBeNull ? primary(`(${array.text} ??= [])`) : array;
        if (node.position === 'next') frame.code.line(`${present.text}.push(${value.text});`);
        else frame.code.line(`${indexed(present, offsetOf(index)).text} = ${value.text};`);
      }),
  };
}

function entryPlace(parent: Place, key: Value, frame: Frame): Place {
  return {
    load: () =>
      conditional(
        frame.module.call('arrayExists', parent.load(), key),
        primary(`${member(parent.load(), 'get').text}(${key.text})`),
        NULL,
      ),
    check(): void {
      parent.check();
      frame.code.line(`${frame.module.call('checkKey', key).text};`);
    },
    store: (value) => parent.store(frame.module.call('setEntry', parent.load(), key, value)),
  };
}

function fieldPlace(node: Extract<Target, { kind: 'field' }>, parent: Place, frame: Frame): Place {
  const width = constant(node.row.type.kind === 'row' ? node.row.type.fields.length : 0);
  const position = constant(node.position);
  return {
    load(): Js {
      // Rows are shared, and so are the arrays in them.
      const field = optionalItem(parent.load(), position);
      if (!isCollection(node.type)) return field;
      record({ kind: 'field-copy', node, kept: true }, frame);
      return copied(field, node.type, frame);
    },
    check: () => parent.check(),
    store: (value) => parent.store(frame.module.call('withField', parent.load(), width, position, value)),
  };
}

/** With `isOneOfMany`, another target may change a variable that a subscript reads. */
export function placeOf(node: Target, frame: Frame, isOneOfMany: boolean): Place {
  const check = (): void => {};
  switch (node.kind) {
    case 'variable': {
      const name = frame.routine.nameOf(node.variable);
      return { load: () => primary(name), store: (value) => frame.code.line(`${name} = ${value.text};`), check };
    }
    case 'global':
      return {
        load: () => emitGlobalRead(node.variable, frame),
        store: (value) => frame.code.line(globalWrite(node.variable, value)),
        check,
      };
    case 'field':
      return fieldPlace(node, placeOf(node.row, frame, isOneOfMany), frame);
    case 'element': {
      const parent = placeOf(node.array, frame, isOneOfMany);
      const { type } = node.array;
      const value = (type.kind === 'array' ? emitSubscript : emitValue)(node.index, frame);
      const isUsedOnce = node.position === 'inside' && !value.effects && !canBeNull(value);
      const settled = isUsedOnce ? value : held(value, frame, 'index');
      const index = isOneOfMany ? saved(settled, frame, 'index') : settled;
      return type.kind === 'array' ? elementPlace(node, type, parent, index, frame) : entryPlace(parent, index, frame);
    }
  }
}
