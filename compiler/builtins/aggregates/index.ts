import type { Expression } from '../../ir/index.js';
import { append } from '../../lists.js';
import type { BuiltinCall } from '../define.js';
import { bindRows } from '../overloads.js';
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

const aggregatesByName = new Map<string, AggregateBuiltin[]>();
for (const row of aggregateFunctions) for (const name of row.names) append(aggregatesByName, name, row);

export const aggregateRows = (name: string): readonly AggregateBuiltin[] => aggregatesByName.get(name) ?? [];

export const navigationRows = (name: string): NavigationBuiltin[] =>
  windowFunctions.filter(({ names }) => names.includes(name));

/** Chooses a row as for a scalar function. */
export const bindOverRows = <Call extends BuiltinCall>(rows: readonly Row<Call>[], call: Call): Expression =>
  bindRows(
    rows.map((row) => ({ ...row, bind: ({ operands }) => row.bind({ ...call, operands }) })),
    call,
  );
