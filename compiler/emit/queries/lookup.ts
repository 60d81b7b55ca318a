// Rows that are stored once and found by their keys.

import { andReads, type Needed, neededOf } from '../../ir/columns.js';
import { hazardsOf } from '../../ir/effects/hazards.js';
import type { Column, Lookup, MatchKey, Relation } from '../../ir/index.js';
import { yieldsOneRow } from '../../ir/row-counts.js';
import { anyNull, computed, named, saved } from '../expressions/value.js';
import { detached, type Frame, inBlock, writingTo } from '../frame.js';
import { call, conditional, constant, type Js, primary } from '../js.js';
import { isUnbounded } from './extent.js';
import { openRows, scopeOf } from './index.js';
import { combinedKey, declareTable, emitKey, hashedValues, heldValues } from './keys.js';
import { countingLoop, declare, Store, valuesOf } from './store.js';

export interface Indexed {
  readonly store: Store;
  readonly keys: readonly MatchKey[];
  /** Absent if there are no keys. */
  readonly index: string | undefined;
}

/** Declares a store and its index in `home`, and fills them in `frame`. */
export function buildIndex(
  input: Relation,
  keys: readonly MatchKey[],
  kept: readonly Column[],
  home: Frame,
  frame: Frame,
): Indexed {
  const store = new Store(kept, home, { isUnbounded: isUnbounded(input) });
  const index = keys.length > 0 ? declareTable('RowIndex', 'index', home) : undefined;
  const row = openRows(input, andReads(kept, ...keys.map(({ value }) => value)), frame);
  if (index) row.code.line(`${index}.add(${emitKey(index, keys, row).text});`);
  store.add(row);
  return { store, keys, index };
}

/** A probe that can fail is left alone where no row would have been compared with it. */
const probing = ({ store, keys }: Indexed, frame: Frame): Frame =>
  keys.every(({ probe }) => probe.kind === 'column') ? frame : inBlock(frame, `if (${store.count} > 0)`);

/** Opens a loop over the rows that match. Returns the row's number, and the body. */
export function matchLoop(indexed: Indexed, outer: Frame): [row: Js, body: Frame] {
  const { store, keys, index } = indexed;
  if (!index) return countingLoop(store.count, outer);
  const frame = probing(indexed, outer);
  const probes = heldValues(
    keys.map(({ probe }) => probe),
    frame,
  );
  const present = probes.map((probe) => ({ ...probe, nullable: false }));
  const found = call(`${index}.first`, combinedKey(index, hashedValues(present, keys, frame)));
  const guards = probes.filter(({ nullable }) => nullable).map(({ text }) => text);
  const first = guards.length > 0 ? conditional(anyNull(guards), constant(-1), found) : found;
  const at = frame.names.fresh('match');
  return [primary(at), inBlock(frame, `for (let ${at} = ${first.text}; ${at} >= 0; ${at} = ${index}.next(${at}))`)];
}

function witnessTest(indexed: Indexed, outer: Frame): [row: Js, body: Frame] {
  const frame = probing(indexed, outer);
  const probes = indexed.keys.map(({ probe, comparer }) => ({ value: probe, comparer }));
  const at = saved(
    computed(call(`${indexed.index}.witness`, emitKey(`${indexed.index}`, probes, frame))),
    frame,
    'match',
  );
  return [at, inBlock(frame, `if (${at.text} >= 0)`)];
}

const buildingCanFail = ({ input, keys }: Lookup): boolean =>
  input.kind !== 'remote' &&
  hazardsOf((walk) => [walk.relation(input), keys.map(({ value }) => walk.expression(value))]).fails;

/** EXISTS, IN and FETCH FIRST may stop before the row that fails. So its error waits until the rows before it run out. */
function postponing(failure: string, frame: Frame): Frame {
  const attempt = inBlock(frame, 'try');
  const error = frame.names.fresh('error');
  frame.code
    .continueBlock(`catch (${error})`)
    .line(`${failure} = ${frame.module.call('postponed', primary(error)).text};`);
  return attempt;
}

/** Returns the frame whose code runs only the first time. */
function firstTime(home: Frame, frame: Frame): Frame {
  const ready = declare('ready', 'false', home);
  const building = inBlock(frame, `if (!${ready})`);
  building.code.line(`${ready} = true;`);
  return building;
}

function openOneRow(node: Lookup, kept: readonly Column[], home: Frame, frame: Frame): Frame {
  const names = kept.map(({ spelling }) => declare(spelling || 'value', 'null', home));
  const failure = node.isEarly && buildingCanFail(node) ? declare('failure', 'null', home) : undefined;
  const building = node.isEarly ? detached(frame) : firstTime(home, frame);
  const row = openRows(node.input, new Set(kept), failure ? postponing(failure, building) : building);
  for (const [position, value] of valuesOf(kept, row).entries()) row.code.line(`${names[position]} = ${value.text};`);
  // Subqueries of its own have made their declarations by now.
  if (node.isEarly) home.code.append(building.code);
  if (failure) frame.code.line(`if (${failure}) throw ${failure};`);
  for (const [position, column] of kept.entries()) frame.columns.set(column, named(`${names[position]}`, true));
  return frame;
}

export function openLookup(node: Lookup, needed: Needed, frame: Frame): Frame {
  const loopStart = node.keptFor && frame.routine.loopStarts.get(node.keptFor);
  const home = writingTo(frame, loopStart ?? scopeOf(frame).declarations);
  const kept = neededOf(node, needed);
  if (yieldsOneRow(node)) return openOneRow(node, kept, home, frame);

  const building = firstTime(home, frame);
  // A table that outlasts its query must not pass for complete after running out of memory.
  const failure = loopStart || buildingCanFail(node) ? declare('failure', 'null', home) : undefined;
  const indexed = buildIndex(node.input, node.keys, kept, home, failure ? postponing(failure, building) : building);
  const match = node.witness ? witnessTest(indexed, frame) : matchLoop(indexed, frame);
  if (failure) frame.code.line(`if (${failure}) throw ${failure};`);
  return indexed.store.restore(kept, ...match);
}
