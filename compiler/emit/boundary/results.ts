// From the forms that generated code holds to the values that JavaScript gets.
import { visibleColumns } from '../../ir/columns.js';
import type { Column, Field, RuntimeName, SqlType } from '../../ir/index.js';
import { isScalar, sourceOf } from '../../ir/types.js';
import type { Code } from '../code.js';
import { binary, call, conditional, constant, indexed, type Js, NULL, objectOf, primary } from '../js.js';
import type { ModuleScope } from '../module-scope.js';
import { prefixed } from '../names.js';
import { publicKeys } from '../public-names.js';
import { isMappable, rowDescriptor } from './descriptors.js';
import { declareHelper, typeHint } from './helpers.js';

const PUBLISHERS: Partial<Record<SqlType['kind'], RuntimeName>> = {
  bigint: 'publishBigint',
  decimal: 'publishDecimal',
  decfloat: 'publishDecfloat',
  binary: 'publishBinary',
  date: 'publishDate',
  time: 'publishTime',
  cursor: 'publishCursor',
  locator: 'publishCursor',
};

const VALUE = primary('value');
const ITEM = primary('item');

function isPublicAsHeld(declared: SqlType): boolean {
  const type = sourceOf(declared);
  if (type.kind === 'array') return isPublicAsHeld(type.element);
  return type.kind !== 'associative' && type.kind !== 'row' && PUBLISHERS[type.kind] === undefined;
}

/** An object with a property for each field of `row`. */
function recordOf(fields: readonly Field[], row: Js, module: ModuleScope): Js {
  const keys = publicKeys(fields);
  return objectOf(
    fields.map(({ type }, position) => [
      keys[position] ?? '',
      published(indexed(row, constant(position)), type, module),
    ]),
  );
}

function writePublisher(type: SqlType, module: ModuleScope, code: Code): void {
  if (type.kind === 'row') code.line(`return ${recordOf(type.fields, VALUE, module).text};`);
  if (type.kind !== 'array' && type.kind !== 'associative') return;
  const item = published(ITEM, type.element, module).text;
  if (type.kind === 'associative') {
    code.line(`return ${module.call('publishEntries', VALUE, primary(`(item) => ${item}`)).text};`);
    return;
  }
  // A loop is half again as fast as `map`.
  code.line('const items = new Array(value.length);');
  const loop = code.block('for (let i = 0; i < value.length; i++)');
  loop.line('const item = value[i];');
  loop.line(`items[i] = ${item};`);
  code.line('return items;');
}

/** The public form of `value`, which may be evaluated twice. */
export function published(value: Js, declared: SqlType, module: ModuleScope): Js {
  const type = sourceOf(declared);
  if (isPublicAsHeld(type)) return value;
  const publisher = PUBLISHERS[type.kind];
  const name = publisher
    ? module.runtime(publisher)
    : declareHelper(type, prefixed('publish', typeHint(type)), module, (code) => writePublisher(type, module, code));
  const converted = type.kind === 'decimal' ? call(name, value, module.constant(type)) : call(name, value);
  return conditional(binary(value, '===', NULL), NULL, converted);
}

/** A function from a held row to its public object. */
export const rowPublisher = (fields: readonly Field[], module: ModuleScope): Js =>
  primary(
    declareHelper(fields, 'publishRow', module, (code) => code.line(`return ${recordOf(fields, VALUE, module).text};`)),
  );

/** The runtime's `RowShape` for a cursor's columns. */
export function rowShape(all: readonly Column[], module: ModuleScope): Js {
  const columns = visibleColumns(all);
  const table = all.at(-1)?.marks;
  const types = columns.map(({ type }) => sourceOf(type)).map((type) => (isScalar(type) ? type : null));
  // A prepared call may get any cursor of a dynamic statement.
  const isDescribed = module.program.dynamic !== undefined || columns.some(({ type }) => isMappable(type));
  const shape = objectOf([
    ['types', constant(types)],
    ['publish', rowPublisher(columns, module)],
    ...Object.entries(isDescribed ? { row: rowDescriptor(columns, module) } : {}),
    ...Object.entries(table ? { marks: constant({ table, count: all.length - columns.length }) } : {}),
  ]);
  return primary(module.once(all, 'rowShape', (name) => module.constants.line(`const ${name} = ${shape.text};`)));
}
