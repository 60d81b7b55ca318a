// From the values that JavaScript passes to the forms that generated code holds.
import type { ArrayType, RuntimeName, ScalarType, SqlType } from '../../ir/index.js';
import { isScalar, sourceOf } from '../../ir/types.js';
import { arrayShape } from '../expressions/arrays.js';
import { arrayOf, call, constant, type Js, primary } from '../js.js';
import type { ModuleScope } from '../module-scope.js';
import { prefixed } from '../names.js';
import { publicKeys } from '../public-names.js';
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

/** The types whose usual public form is also the one that is held. */
const HELD_AS_PASSED = new Set<SqlType['kind']>(['smallint', 'integer', 'double', 'string', 'boolean']);

/** A function that checks and converts a value that is not null, and the arguments that follow the value. */
export type Acceptor = readonly [name: Js, ...rest: Js[]];

const accepting = ([name, ...rest]: Acceptor, value: string): string => call(name.text, primary(value), ...rest).text;

const asCallback = (acceptor: Acceptor): Js =>
  acceptor.length === 1 ? acceptor[0] : primary(`(item) => ${accepting(acceptor, 'item')}`);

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

/** A test that `item` needs no conversion. The commonest types have theirs written out, which is faster. */
function isHeldAlready(declared: SqlType, accepted: string): string {
  const type = sourceOf(declared);
  if (type.kind === 'integer') return "(typeof item === 'number' && Object.is(item, item | 0))";
  if (type.kind === 'double') return '(Number.isFinite(item) && !Object.is(item, -0))';
  const isPlainText = type.kind === 'string' && type.form !== 'fixed' && type.units === 'codeunits16';
  return isPlainText ? `(typeof item === 'string' && item.length <= ${type.length})` : `Object.is(item, ${accepted})`;
}

/** Like `arrayAcceptor`, but an array that needs no conversion is checked and returned with no copy. */
function arrayBorrower(type: ArrayType, module: ModuleScope): string {
  return declareHelper(type, prefixed('borrow', typeHint(type)), module, (code) => {
    const element = accepting(acceptorOf(type.element, module), 'item');
    const copy = `return ${arrayAcceptor(type, module)}(value);`;
    code.line(`if (!Array.isArray(value)) ${copy}`);
    code.line(`${module.call('elementsOf', primary('value'), arrayShape(type, { module })).text};`);
    code.line('let i = 0;');
    const loop = code.block('try').block('for (; i < value.length; i++)');
    loop.line('const item = value[i];');
    loop.line(`if (item !== null && !${isHeldAlready(type.element, element)}) break;`);
    code.continueBlock('catch (error)').line(`throw ${module.call('inElement', primary('error'), primary('i')).text};`);
    code.line(`if (i < value.length) ${copy}`);
    code.line('return value;');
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
  // An instance of the user's class becomes a plain value first.
  const plain = (): Js => module.call('unmapped', primary('value'), descriptorOf(type, module));
  const callback = (part: SqlType): Js => asCallback(acceptorOf(part, module));
  if (isScalar(type)) {
    const name = primary(module.runtime(ACCEPTORS[type.kind]));
    return WITHOUT_ATTRIBUTES.has(type.kind) ? [name] : [name, module.constant(type)];
  }
  switch (type.kind) {
    case 'array': {
      const borrows = mayBorrow && HELD_AS_PASSED.has(sourceOf(type.element).kind);
      return [primary(borrows ? arrayBorrower(type, module) : arrayAcceptor(type, module))];
    }
    case 'distinct':
      return compositeAcceptor(type, module, () => module.call('acceptDistinct', plain(), callback(type.source)));
    case 'associative':
      return compositeAcceptor(type, module, () =>
        module.call('acceptEntries', primary('value'), callback(type.key), callback(type.element)),
      );
    case 'row':
      return compositeAcceptor(type, module, () => {
        const keys = publicKeys(type.fields);
        const fields = type.fields.map((field, position) =>
          arrayOf([constant(keys[position] ?? ''), callback(field.type)]),
        );
        return module.call('acceptRow', plain(), arrayOf(fields));
      });
    default:
      return [primary(module.runtime('acceptCursor'))];
  }
}
