import type { Expression } from '../../ir/index.js';
import type { BuiltinCall } from '../define.js';
import { bindRows, indexByName } from '../overloads.js';
import { basicAggregates } from './basic.js';
import { collectingAggregates } from './collecting.js';
import type { AggregateBuiltin, NavigationBuiltin, Row } from './define.js';
import { windowFunctions } from './navigation.js';
import { statisticalAggregates } from './statistics.js';

export const aggregateFunctions: readonly AggregateBuiltin[] = [
  ...basicAggregates,
  ...collectingAggregates,
  ...statisticalAggregates,
];

export { windowFunctions };

const aggregatesByName = indexByName(aggregateFunctions);
const navigationsByName = indexByName(windowFunctions);

export const aggregateRows = (name: string): readonly AggregateBuiltin[] => aggregatesByName.get(name) ?? [];

export const navigationRows = (name: string): readonly NavigationBuiltin[] => navigationsByName.get(name) ?? [];

/** Chooses a row as for a scalar function. */
export const bindOverRows = <Call extends BuiltinCall>(rows: readonly Row<Call>[], call: Call): Expression =>
  bindRows(
    rows.map((row) => ({ ...row, bind: ({ operands }) => row.bind({ ...call, operands }) })),
    call,
  );
