// Named time zones, whose rules come from the engine's Intl. The host's own zone plays no part.
import { SECONDS_PER_DAY } from './calendar.js';
import { addToTimestamp } from './durations.js';
import { badArgument } from './faults.js';
import { epochSeconds } from './fields.js';

let last: { readonly zone: string; readonly format: Intl.DateTimeFormat } | undefined;

function formatIn(zone: string): Intl.DateTimeFormat {
  try {
    if (last?.zone !== zone) {
      last = { zone, format: new Intl.DateTimeFormat('en-US', { timeZone: zone.trim(), timeZoneName: 'longOffset' }) };
    }
    return last.format;
  } catch {
    return badArgument(zone, 'a time zone');
  }
}

/** The seconds by which the zone is ahead of UTC at an instant. */
function offsetAt(seconds: number, zone: string): number {
  const text = formatIn(zone).format(seconds * 1000);
  const [, sign, hours = 0, minutes = 0, rest = 0] = /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
  return (sign === '+' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(rest));
}

export const fromUtc = (timestamp: string, zone: string): string =>
  addToTimestamp(timestamp, offsetAt(epochSeconds(timestamp), zone), 1);

/** A local time that a change of offset skips or repeats is read with the offset before the change. */
export function toUtc(timestamp: string, zone: string): string {
  const local = epochSeconds(timestamp);
  const [before, after] = [offsetAt(local - SECONDS_PER_DAY, zone), offsetAt(local + SECONDS_PER_DAY, zone)];
  const fits = (offset: number): boolean => offsetAt(local - offset, zone) === offset;
  return addToTimestamp(timestamp, fits(after) && !fits(before) ? after : before, -1);
}

export const betweenZones = (timestamp: string, from: string, to: string): string =>
  fromUtc(toUtc(timestamp, from), to);
