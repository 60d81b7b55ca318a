// From the values that JavaScript passes to the forms that generated code holds.
import type { ArrayType, RowType, RuntimeName, ScalarType, SqlType } from '../../ir/index.js';
import { isScalar } from '../../ir/types.js';
import { Code } from '../code.js';
import { arrayShape } from '../expressions/arrays.js';
import { call, constant, type Js, member, primary } from '../js.js';
import type { ModuleScope } from '../module-scope.js';
import { prefixed } from '../names.js';
import { publicKeys } from '../public-names.js';
import { arrayBorrower } from './borrowing.js';
import { descriptorOf } from './descriptors.js';
import { declareHelper, typeHint } from './helpers.js';

const ACCEPTORS = {
  smallint: 'acceptInteger',
  integer: 'acceptInteger',
  bigint: 'acceptBigint',
  decimal: 'acceptDecimal',
  real: 'acceptFloat',
  double: 'acceptFloat',
  decfloat: 'acceptDecfloat',
  string: 'acceptString',
  binary: 'acceptBinary',
  date: 'acceptDate',
  time: 'acceptTime',
  timestamp: 'acceptTimestamp',
  boolean: 'acceptBoolean',
} satisfies Record<ScalarType['kind'], RuntimeName>;

const WITHOUT_ATTRIBUTES = new Set<SqlType['kind']>(['bigint', 'date', 'time', 'boolean']);

/** A function that checks and converts a value that is not null, and the arguments that follow the value. */
export type Acceptor = readonly [name: Js, ...rest: Js[]];

const accepting = ([name, ...rest]: Acceptor, value: string): string => call(name.text, primary(value), ...rest).text;

const asCallback = (acceptor: Acceptor): Js =>
  acceptor.length === 1 ? acceptor[0] : primary(`(item) => ${accepting(acceptor, 'item')}`);

/** An instance of the user's class becomes a plain value first. */
const plainValue = (type: SqlType, module: ModuleScope): Js =>
  module.call('unmapped', primary('value'), descriptorOf(type, module));

function arrayAcceptor(type: ArrayType, module: ModuleScope): string {
  return declareHelper(type, prefixed('accept', typeHint(type)), module, (code) => {
    const element = acceptorOf(type.element, module);
    code.line(`const items = ${module.call('elementsOf', primary('value'), arrayShape(type, { module })).text};`);
    code.line('const elements = new Array(items.length);');
    code.line('let i = 0;');
    const loop = code.block('try').block('for (; i < items.length; i++)');
    loop.line('const item = items[i];');
    loop.line(`elements[i] = item === null ? null : ${accepting(element, 'item')};`);
    code.continueBlock('catch (error)').line(`throw ${module.call('inElement', primary('error'), primary('i')).text};`);
    code.line('return elements;');
  });
}

function rowAcceptor(type: RowType, module: ModuleScope): string {
  return declareHelper(type, prefixed('accept', typeHint(type)), module, (code) => {
    const keys = publicKeys(type.fields);
    code.line(`const items = ${module.call('fieldsOf', plainValue(type, module)).text};`);
    code.line('return [');
    const list = code.append(new Code(), 1);
    for (const [position, field] of type.fields.entries()) {
      const key = keys[position] ?? '';
      const given = member(primary('items'), key);
      list.line(`${module.call('acceptField', constant(key), given, ...acceptorOf(field.type, module)).text},`);
    }
    code.line('];');
  });
}

function compositeAcceptor(type: SqlType, module: ModuleScope, convert: () => Js): Acceptor {
  return [
    primary(
      declareHelper(type, prefixed('accept', typeHint(type)), module, (code) => code.line(`return ${convert().text};`)),
    ),
  ];
}

/** With `mayBorrow`, the routine only reads the argument, and is done with it when the call returns. */
export function acceptorOf(type: SqlType, module: ModuleScope, mayBorrow = false): Acceptor {
  const callback = (part: SqlType): Js => asCallback(acceptorOf(part, module));
  if (isScalar(type)) {
    const name = primary(module.runtime(ACCEPTORS[type.kind]));
    return WITHOUT_ATTRIBUTES.has(type.kind) ? [name] : [name, module.constant(type)];
  }
  switch (type.kind) {
    case 'array': {
      const copying = arrayAcceptor(type, module);
      return [primary((mayBorrow && arrayBorrower(type, copying, module)) || copying)];
    }
    case 'distinct':
      return compositeAcceptor(type, module, () =>
        module.call('acceptDistinct', plainValue(type, module), callback(type.source)),
      );
    case 'associative':
      return compositeAcceptor(type, module, () =>
        module.call('acceptEntries', primary('value'), callback(type.key), callback(type.element)),
      );
    case 'row':
      return [primary(rowAcceptor(type, module))];
    default:
      return [primary(module.runtime('acceptCursor'))];
  }
}
