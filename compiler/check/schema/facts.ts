// What the catalog views show of each object. The names of these fields are part of the stored format.
import type { Entry } from '../../catalog/entries.js';
import { lastPart, qualify } from '../../catalog/naming.js';
import { describeType } from '../../ir/describe-type.js';
import type { SequenceDefinition, SqlType, Table, TableColumn } from '../../ir/index.js';
import { isCollection, isInteger, isScalar, scaleOf, sourceOf } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { encodingOf, isAnyString } from '../../values/strings/types.js';
import type { Context } from '../context.js';
import { isShape, type StoredColumn } from '../definitions/table-shape.js';
import { typeOf } from '../definitions/types.js';
import { defaultText } from './source-text.js';

const BYTES = { smallint: 2, integer: 4, bigint: 8, real: 4, double: 8, date: 4, time: 3, boolean: 1 };
const PRECISIONS: Partial<Record<SqlType['kind'], number>> = {
  smallint: 5,
  integer: 10,
  bigint: 19,
  real: 24,
  double: 53,
};
const CCSIDS = { ebcdic: 37, latin1: 819, utf8: 1208, utf16: 1200, bytes: 65535 };

function lengthOf(type: SqlType): number | undefined {
  if (!isScalar(type)) return undefined;
  if (isAnyString(type)) return type.length;
  if (type.kind === 'decimal') return type.precision;
  if (type.kind === 'decfloat') return type.precision === 16 ? 8 : 16;
  return type.kind === 'timestamp' ? 7 + Math.ceil(type.precision / 2) : BYTES[type.kind];
}

function typeFacts(declared: SqlType): object {
  const type = sourceOf(declared);
  const [name = ''] = describeType(type).split('(');
  return {
    type: type.kind === 'decimal' && type.zoned ? 'NUMERIC' : name.replace(/^CHAR$/, 'CHARACTER'),
    userType: 'name' in declared && declared.name ? [declared.name.schema, declared.name.name] : undefined,
    length: lengthOf(type),
    scale: isInteger(type) || type.kind === 'decimal' ? scaleOf(type) : undefined,
    precision: type.kind === 'decimal' || type.kind === 'decfloat' ? type.precision : PRECISIONS[type.kind],
    fraction: type.kind === 'timestamp' ? type.precision : undefined,
    characters: isAnyString(type) ? type.length : undefined,
    ccsid: isAnyString(type) ? CCSIDS[type.kind === 'string' ? encodingOf(type) : 'bytes'] : undefined,
  };
}

function columnFacts(column: TableColumn & Partial<StoredColumn>, key: readonly TableColumn['name'][]): object {
  const position = key.findIndex((name) => name === column.name || name === column.systemName) + 1;
  return {
    name: column.name,
    systemName: column.systemName,
    ...typeFacts(column.type),
    nullable: column.nullable,
    default: column.default && defaultText(column.default),
    generated: column.generated,
    identity: column.generator?.kind === 'identity' || undefined,
    keyPosition: position || undefined,
  };
}

export function tableFacts(table: Table): object {
  const { columns, temporary } = table;
  const { constraints = [], systemName } = isShape(table) ? table : {};
  const key = constraints.flatMap((each) => (each.kind === 'primaryKey' ? each.columns.map(({ name }) => name) : []));
  return { systemName, temporary: temporary && true, columns: columns.map((column) => columnFacts(column, key)) };
}

export function sequenceFacts({ type, counter: { start, increment, min, max, cycle } }: SequenceDefinition): object {
  return { ...typeFacts(type), start: `${start}`, increment: `${increment}`, min: `${min}`, max: `${max}`, cycle };
}

function userTypeFacts(type: SqlType): object {
  const cardinality = type.kind === 'array' ? type.maxCardinality : undefined;
  const source = isCollection(type) ? type.element : sourceOf(type);
  const form = type.kind === 'row' && type.structured ? 'structured' : type.kind;
  return { form, cardinality, ...(source.kind !== 'row' && source.kind !== 'cursor' && typeFacts(source)) };
}

function routineFacts({ parameters, traits, body, returns }: Ast.CreateRoutine): object {
  const count = (wanted: string): number => parameters.filter(({ mode = 'in' }) => mode === wanted).length;
  return {
    specific: traits.specific && lastPart(traits.specific).name,
    body: body.kind,
    returnsTable: returns?.kind === 'table' || undefined,
    in: count('in'),
    out: count('out'),
    inout: count('inout'),
    resultSets: traits.resultSets,
  };
}

/** For the objects that PostgreSQL does not hold, and for indexes. */
export function factsOf(entry: Entry, context: Context): object | undefined {
  const { node, place } = entry;
  if (node.kind === 'createRoutine') return routineFacts(node);
  if (node.kind === 'createType') {
    const type = typeOf(entry, context.run);
    return type && userTypeFacts(type);
  }
  if (node.kind !== 'createAlias' && node.kind !== 'createIndex' && node.kind !== 'createTrigger') return undefined;
  const { schema, name } = qualify(node.kind === 'createAlias' ? node.target : node.table, place);
  if (node.kind !== 'createTrigger') return { table: [schema, name] };
  return { table: [schema, name], events: node.events.map(({ kind }) => kind), time: node.time, forEach: node.forEach };
}
