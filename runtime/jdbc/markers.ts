import type { Marker } from '../dynamic/compiler.js';
import { noSuchPosition, unsetParameter } from './faults.js';
import { itemAt, type Position } from './positions.js';

export const notAnOutput = ({ name }: Marker): never => noSuchPosition(`The parameter ${name} is not OUT or INOUT`);

export function checkIsOutput(marker: Marker): void {
  if (marker.mode === 'in') notAnOutput(marker);
}

/** A value for each marker, from those that were set by number or by name. The latest setting counts. */
export function inputsFor(markers: readonly Marker[], values: ReadonlyMap<Position, unknown>): unknown[] {
  const given = new Map(Array.from(values, ([position, value]) => [itemAt(markers, position, 'parameter'), value]));
  return markers.map((marker, at) => {
    const { mode, name } = marker;
    const value = given.get(marker);
    if (mode === 'out')
      return value === undefined ? null : noSuchPosition(`The parameter ${name} is OUT, and cannot be set`);
    return value === undefined
      ? unsetParameter(`Parameter ${at + 1} (${name}) is not set: use setNull for NULL`)
      : value;
  });
}
