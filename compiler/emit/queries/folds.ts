// The running state of one aggregate.
import type { Expression, Fold } from '../../ir/index.js';
import { isExact } from '../../ir/types.js';
import { checkedAs } from '../expressions/exact.js';
import { emitWhen } from '../expressions/logic.js';
import { computed, unlessNull, type Value } from '../expressions/value.js';
import { type Frame, inBlock } from '../frame.js';
import { binary, call, conditional, constant, type Js, NULL, primary } from '../js.js';
import { filling } from './elements.js';
import { hashed } from './keys.js';

/** A variable of the state. With groups, it is a list with one item for each. */
export interface Cell {
  readonly name: string;
  readonly initial: Js;
}

/** How a cell reads for the current group. */
export type Place = (cell: Cell) => string;

export interface FoldState {
  readonly cells: readonly Cell[];
  /** The operands are simple. `-` takes a row out again, which only a reversible fold can do. */
  add(operands: readonly Value[], place: Place, frame: Frame, sign?: '+' | '-'): void;
  result(place: Place, frame: Frame): Value;
}

export const expressionsOf = ({ filter, operands, orderBy }: Fold): Expression[] => [
  ...(filter ? [filter] : []),
  ...operands,
  ...orderBy.map(({ value }) => value),
];

export const rowsOfFold = ({ filter }: Fold, row: Frame): Frame => (filter ? emitWhen(filter, row) : row);

export const isReversible = ({ function: { kind }, column, distinct }: Fold): boolean =>
  !distinct && (kind === 'count' || kind === 'sum') && isExact(column.type);

type NewCell = (hint: string, initial: Js) => Cell;

function sum({ column: { type } }: Fold, cell: NewCell): FoldState {
  const [total, terms] = [cell('sum', constant(0)), cell('terms', constant(0))];
  return {
    cells: [total, terms],
    add(operands, place, { code, module }, sign = '+'): void {
      const exactly = sign === '+' ? 'add' : 'subtract';
      code.line(
        `${place(total)} = ${module.call(isExact(type) ? exactly : 'addDoubles', primary(place(total)), ...operands).text};`,
      );
      code.line(`${place(terms)}${sign}${sign};`);
    },
    result(place, frame): Value {
      const js = primary(place(total));
      return computed(
        conditional(
          binary(primary(place(terms)), '>', constant(0)),
          isExact(type) ? checkedAs(type, js, frame) : js,
          NULL,
        ),
        {
          nullable: true,
          effects: true,
        },
      );
    },
  };
}

function array(
  { column: { type } }: Fold,
  ofNoRows: 'empty' | 'null',
  cell: NewCell,
  count: Js | undefined,
  frame: Frame,
): FoldState {
  const { module } = frame;
  const list = type.kind === 'array' ? filling(type, count, frame) : undefined;
  const elements = cell('elements', list?.initial ?? primary(`new ${module.runtime('AssociativeArray')}()`));
  return {
    cells: [elements],
    add([first = NULL, second = NULL], place, row): void {
      if (list) list.add(place(elements), first, row);
      else row.code.line(`${module.call('addEntry', primary(place(elements)), first, second).text};`);
    },
    result(place): Value {
      const js = primary(place(elements));
      if (ofNoRows === 'empty') return computed(js, { simple: js.text === elements.name });
      return computed(conditional(primary(`${js.text}.length > 0`), js, NULL), { nullable: true });
    },
  };
}

function plainState(fold: Fold, frame: Frame, rowCount: Js | undefined): FoldState {
  const cell: NewCell = (hint, initial) => ({ name: frame.names.fresh(hint), initial });
  const { module } = frame;
  const kept = (
    own: Cell,
    nullable: boolean,
    step: (state: Js, operands: readonly Value[], sign: string) => string,
  ): FoldState => ({
    cells: [own],
    add: (operands, place, { code }, sign = '+') => code.line(step(primary(place(own)), operands, sign)),
    result: (place) => computed(primary(place(own)), { nullable, simple: place(own) === own.name }),
  });
  const { function: which } = fold;
  switch (which.kind) {
    case 'sum':
      return sum(fold, cell);
    case 'array':
      return array(fold, which.ofNoRows, cell, fold.filter || fold.distinct ? undefined : rowCount, frame);
    case 'count':
      return kept(cell('count', constant(0)), false, (count, _, sign) => `${count.text}${sign}${sign};`);
    case 'min':
    case 'max':
      return kept(cell(which.kind, NULL), true, (best, [value = NULL]) => {
        const operator = which.kind === 'min' ? '<' : '>';
        const { order } = which.comparer;
        const isBetter = order
          ? binary(module.call(order, value, best), operator, constant(0))
          : binary(value, operator, best);
        return `if (${best.text} === null || ${isBetter.text}) ${best.text} = ${value.text};`;
      });
    case 'accumulator': {
      const own = cell(
        fold.column.spelling,
        module.call(which.runtime, ...which.constants.map((value) => module.constant(value))),
      );
      return {
        ...kept(own, true, (state, operands) => `${call(`${state.text}.add`, ...operands).text};`),
        result: (place) => computed(call(`${place(own)}.result`), { nullable: true, effects: true }),
      };
    }
  }
}

/** Adds the tests for nulls and for DISTINCT. `rowCount` is given if there is one group, of that many rows. */
export function foldState(fold: Fold, frame: Frame, rowCount?: Js): FoldState {
  const state = plainState(fold, frame, rowCount);
  const { function: which, distinct } = fold;
  const takesNull = which.kind === 'array' || (which.kind === 'accumulator' && which.takesNull);
  const seen = distinct && {
    name: frame.names.fresh('seen'),
    initial: primary(`new ${frame.module.runtime('KeyTable')}()`),
  };
  return {
    ...state,
    cells: seen ? [...state.cells, seen] : state.cells,
    add(operands, place, row, sign): void {
      const guards = takesNull ? [] : operands.filter(({ nullable }) => nullable).map(({ text }) => text);
      const [first] = operands;
      const key =
        distinct && first && hashed({ ...first, nullable: first.nullable && guards.length === 0 }, distinct, row);
      const tests = seen && key ? [call(`${place(seen)}.isNew`, key)] : [];
      const isTested = guards.length + tests.length > 0;
      state.add(operands, place, isTested ? inBlock(row, `if (${unlessNull(guards, ...tests).text})`) : row, sign);
    },
  };
}
