// `run --trace`. It writes to standard error, so that the results stay as they are.
import type { ArrayRecord, MonitorHook, QueryRecord } from '../../../runtime/index.js';
import { counted } from '../../diagnostics/counted.js';
import { printable } from '../../diagnostics/render/text.js';
import type { Settings } from '../settings.js';
import { showElement, toJson } from './values.js';

function arrayLine({ name, maxCardinality, cardinality, index, values }: ArrayRecord): string {
  const shown = [...values.map(showElement), ...(values.length < (cardinality ?? 0) ? ['…'] : [])];
  const facts = [
    ...(maxCardinality === null ? [] : [`maximum ${maxCardinality}`]),
    `cardinality ${showElement(cardinality)}`,
    `index ${index === null ? 'unknown' : showElement(index)}`,
  ];
  return `  array ${name}: ${facts.join(', ')}${cardinality === null ? '' : `, values [${shown.join(', ')}]`}`;
}

function linesOf({ kind, routine, file, line, sql, milliseconds, rows, arrays, sqlstate }: QueryRecord): string[] {
  const outcome = `${milliseconds.toFixed(2)} ms, ${counted(rows, 'row')}${sqlstate ? `, SQLSTATE ${sqlstate}` : ''}`;
  return [
    `trace: ${file}:${line}: ${kind}${routine && ` in ${routine}`}, ${outcome}`,
    ...(sql === undefined ? [] : [`  ${sql.replace(/\s+/g, ' ')}`]),
    ...arrays.map(arrayLine),
  ];
}

export const tracePrinter =
  ({ format }: Settings): MonitorHook =>
  (record) =>
    console.error(format === 'json' ? JSON.stringify(record, toJson) : linesOf(record).map(printable).join('\n'));
