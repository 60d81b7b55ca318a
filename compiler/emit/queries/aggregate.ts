import { newColumn } from '../../ir/build.js';
import { andReads, type Needed } from '../../ir/columns.js';
import type { Aggregate, Fold, Relation } from '../../ir/index.js';
import { INTEGER } from '../../ir/types.js';
import { bindColumn, computed, named, saved, type Value } from '../expressions/value.js';
import { type Frame, inBlock, reserved } from '../frame.js';
import { call, constant, type Js, NULL } from '../js.js';
import { isUnbounded, rowCountOf } from './extent.js';
import { type Cell, expressionsOf, type FoldState, foldState, type Place, rowsOfFold } from './folds.js';
import { openRows } from './index.js';
import { combinedKey, declareTable, hashedValues, heldValues, storedKeys } from './keys.js';
import { emitSortedRows, rowLoop } from './sort.js';
import { asColumn, countingLoop, Store, valuesOf } from './store.js';

/** A group's number, or undefined for the one group of a query without keys. */
type Group = Js | undefined;

const placeFor =
  (group: Group): Place =>
  ({ name }) =>
    group ? `${name}[${group.text}]` : name;

/** Where the code of an aggregate goes: before, in and after the loop over its input. */
interface Scan {
  readonly before: Frame;
  readonly row: Frame;
  readonly after: Frame;
  /** The groups of the current row: one for each grouping set. */
  readonly groups: readonly Group[];
  readonly input: Relation;
}

/** The operands wait in a store, and are added once they are sorted. */
function feedInOrder(fold: Fold, state: FoldState, scan: Scan): void {
  const row = rowsOfFold(fold, scan.row);
  const operands = fold.operands.map((operand) => asColumn(operand, row, 'value'));
  const keys = storedKeys(fold.orderBy, row);
  const group = scan.groups.some((each) => each) ? [newColumn('group', { type: INTEGER, nullable: false })] : [];
  const takesEachRowOnce = !fold.filter && scan.groups.length === 1;
  const extent = {
    isUnbounded: isUnbounded(scan.input),
    count: takesEachRowOnce ? rowCountOf(scan.input, row) : undefined,
  };
  const store = new Store([...group, ...operands, ...keys.map(({ column }) => column)], scan.before, extent);
  const own = valuesOf(store.columns.slice(group.length), row);
  for (const each of scan.groups) store.add(row, each ? [each, ...own] : own);

  // An operand may be a column of an outer query, whose own binding must survive.
  const [index, loop] = rowLoop(emitSortedRows(store, keys, scan.after), scan.after);
  const body = store.restore([...group, ...operands], index, { ...loop, columns: new Map() });
  state.add(valuesOf(operands, body), placeFor(valuesOf(group, body)[0]), body);
}

function feed(fold: Fold, state: FoldState, scan: Scan): void {
  if (fold.orderBy.length > 0) {
    feedInOrder(fold, state, scan);
    return;
  }
  const row = rowsOfFold(fold, scan.row);
  const operands = heldValues(fold.operands, row, 'value');
  for (const group of scan.groups) state.add(operands, placeFor(group), row);
}

interface Grouper {
  /** The groups that a row belongs to. */
  groupsOf(row: Frame): Group[];
  /** Opens a loop over the groups. */
  open(frame: Frame): [group: Group, body: Frame];
}

function oneGroup({ set }: Aggregate, cells: readonly Cell[], frame: Frame): Grouper {
  for (const { name, initial } of cells) frame.code.line(`let ${name} = ${initial.text};`);
  frame.columns.set(set, named('0', false));
  return { groupsOf: () => [undefined], open: (after) => [undefined, after] };
}

function hashedGroups(node: Aggregate, cells: readonly Cell[], needed: Needed, frame: Frame): Grouper {
  const table = declareTable('KeyTable', 'groups', frame);
  const kept = [...node.keys.map(({ column }) => column), node.set].filter((column) => needed.has(column));
  const store = new Store(kept, frame);
  for (const { name } of cells) frame.code.line(`const ${name} = [];`);

  const find = (setNumber: number, values: readonly Value[], row: Frame): Js => {
    const set = node.sets[setNumber] ?? [];
    const own = combinedKey(
      table,
      hashedValues(values, node.keys, row).filter((_, position) => set.includes(position)),
    );
    const key = node.sets.length > 1 ? combinedKey(table, [constant(setNumber), own]) : own;
    const group = saved(computed(call(`${table}.add`, key)), row, 'group');
    const added = inBlock(row, `if (${group.text} === ${store.count})`);
    const stored = kept.map((column) => {
      const position = node.keys.findIndex((each) => each.column === column);
      return position < 0 ? constant(setNumber) : ((set.includes(position) ? values[position] : undefined) ?? NULL);
    });
    store.add(added, stored);
    for (const { name, initial } of cells) added.code.line(`${name}.push(${initial.text});`);
    return group;
  };
  return {
    groupsOf(row): Group[] {
      const values = heldValues(
        node.keys.map(({ value }) => value),
        row,
      );
      return node.sets.map((_, setNumber) => find(setNumber, values, row));
    },
    open(after): [Group, Frame] {
      // A set with no keys has its group even if there was no row.
      for (const [setNumber, set] of node.sets.entries()) if (set.length === 0) find(setNumber, [], after);
      const [group, body] = countingLoop(store.count, after, 'group');
      return [group, store.restore(kept, group, body)];
    },
  };
}

export function openAggregate(node: Aggregate, needed: Needed, frame: Frame): Frame {
  const { input, keys, sets, folds } = node;
  const isOneGroup = keys.length === 0 && sets.length === 1;
  const rowCount = isOneGroup ? rowCountOf(input, frame) : undefined;
  const states = folds.map((fold) => ({ fold, state: foldState(fold, frame, rowCount) }));
  const cells = states.flatMap(({ state }) => state.cells);
  const grouper = isOneGroup ? oneGroup(node, cells, frame) : hashedGroups(node, cells, needed, frame);

  const before = reserved(frame);
  const row = openRows(input, andReads([], ...keys.map(({ value }) => value), ...folds.flatMap(expressionsOf)), frame);
  const scan = { before, row, after: frame, groups: grouper.groupsOf(row), input };
  for (const { fold, state } of states) feed(fold, state, scan);

  const [group, body] = grouper.open(frame);
  for (const { fold, state } of states)
    bindColumn(fold.column, { ...state.result(placeFor(group), body), hint: `${fold.column.spelling} result` }, body);
  return body;
}
