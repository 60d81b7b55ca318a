import { columnsReadBy } from '../../ir/columns.js';
import type { AnyRow, Column, Exists, Subquery } from '../../ir/index.js';
import { yieldsOneRow } from '../../ir/row-counts.js';
import { emitValue } from '../expressions/index.js';
import { emitWhen } from '../expressions/logic.js';
import { closed, computed, held, named, saved, type Value } from '../expressions/value.js';
import { type Frame, inBlock, writingTo } from '../frame.js';
import { arrayOf, call, conditional, constant, indexed, NULL } from '../js.js';
import { tellTrace, tracedValue } from '../monitor/index.js';
import { filling } from './elements.js';
import { rowCountOf } from './extent.js';
import { openQuery, openRows, scopeOf } from './index.js';
import { combinedKey, declareTable } from './keys.js';
import { fetchOnlyRow } from './remote.js';
import { declare, valuesOf } from './store.js';

/** A search, which ends as soon as `open`'s frame is reached. */
function search(hint: string, frame: Frame, open: (block: Frame, result: string) => Frame): string {
  const result = declare(hint, 'false', frame);
  const label = frame.routine.labels.fresh('search');
  const { code } = open(inBlock(frame, `${label}:`), result);
  code.line(`${result} = true;`);
  code.line(`break ${label};`);
  return result;
}

export const emitFound = (open: (block: Frame) => Frame, frame: Frame): Value =>
  named(search('found', frame, open), false);

function emitAnyRow({ relation, condition }: AnyRow, frame: Frame): Value {
  const result = search('any', frame, (block, truth) => {
    const row = openRows(relation, columnsReadBy(condition), block);
    if (!condition.nullable) return emitWhen(condition, row);
    const test = held(emitValue(condition, row), row, 'test').text;
    row.code.line(`if (${test} === null) ${truth} = null;`);
    return inBlock(row, `if (${test})`);
  });
  return named(result, condition.nullable);
}

function emitScalar({ query }: Subquery, frame: Frame): Value {
  if (yieldsOneRow(query.relation)) {
    const [value] = valuesOf(query.columns, openQuery(query, frame));
    tellTrace(frame, 'count');
    if (value) return value;
  }
  const result = declare(query.columns[0]?.spelling || 'value', 'null', frame);
  const fetched = fetchOnlyRow(query, frame)?.open();
  if (fetched) {
    tellTrace(fetched, 'count');
    fetched.code.line(`${result} = ${(valuesOf(query.columns, fetched)[0] ?? NULL).text};`);
    return named(result, true);
  }
  const found = declare('found', 'false', frame);
  const row = openQuery(query, frame);
  const [value = NULL] = valuesOf(query.columns, row);
  row.code.line(`if (${found}) ${frame.module.call('tooManyRows').text};`);
  row.code.line(`${found} = true;`);
  row.code.line(`${result} = ${value.text};`);
  tellTrace(row, 'count');
  return named(result, true);
}

function emitRemembered(node: Subquery, given: readonly Column[], frame: Frame): Value {
  const home = writingTo(frame, scopeOf(frame).declarations);
  const table = declareTable('KeyTable', 'asked', home);
  const answers = saved(computed(arrayOf([])), home, 'answers');
  const slot = saved(computed(call(`${table}.add`, combinedKey(table, valuesOf(given, frame)))), frame, 'question');
  const unknown = inBlock(frame, `if (${slot.text} === ${answers.text}.length)`);
  unknown.code.line(`${answers.text}.push(${closed(emitScalar(node, unknown)).text});`);
  return saved(computed(indexed(answers, slot), { nullable: node.nullable }), frame, 'answer');
}

function emitCollect({ query, type }: Subquery, frame: Frame): Value {
  if (type.kind !== 'array') throw new Error('only an ordinary array can be made from a query');
  const list = filling(type, rowCountOf(query.relation, frame), frame);
  const array = saved(computed(list.initial), frame, 'elements');
  const row = openQuery(query, frame);
  const [value = NULL] = valuesOf(query.columns, row);
  list.add(array.text, value, row);
  tellTrace(row, 'count');
  return array;
}

function emitSearch(node: Exists | AnyRow, frame: Frame): Value {
  const found =
    node.kind === 'exists'
      ? emitFound((block) => openRows(node.relation, new Set(), block), frame)
      : emitAnyRow(node, frame);
  tellTrace(frame, 'count', conditional(found, constant(1), constant(0)));
  return found;
}

export function emitSubquery(node: Subquery | Exists | AnyRow, outer: Frame): Value {
  const relation = 'query' in node ? node.query.relation : node.relation;
  return tracedValue({ node: relation, use: node.kind }, outer, (frame) => {
    if (!('query' in node)) return emitSearch(node, frame);
    if (node.rememberedBy) return emitRemembered(node, node.rememberedBy, frame);
    return node.kind === 'scalar' ? emitScalar(node, frame) : emitCollect(node, frame);
  });
}
