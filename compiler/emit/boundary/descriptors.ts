// Types as data for the runtime: the descriptors of `sqlpl/jdbc`.
import { returnedBy } from '../../ir/buildable.js';
import type { RoutineEffects } from '../../ir/effects/index.js';
import type { Field, Routine, SqlType } from '../../ir/index.js';
import { isCollection, isScalar, qualifiedName } from '../../ir/types.js';
import { arrayOf, constant, type Js, objectOf, primary } from '../js.js';
import type { ModuleScope } from '../module-scope.js';
import { publicKeys } from '../public-names.js';
import { typeHint } from './helpers.js';

/** Whether a type map could put an instance of a class into a value of the type. */
export function isMappable(type: SqlType): boolean {
  if (isCollection(type)) return isMappable(type.element);
  if (type.kind === 'cursor') return type.row !== undefined && isMappable(type.row);
  if (type.kind === 'row') return type.name !== undefined || type.fields.some((field) => isMappable(field.type));
  return type.kind === 'distinct';
}

/** Whether a routine returns anything that a type map applies to. A result set of unknown columns may hold anything. */
export function takesTypeMap(routine: Routine, { resultSets }: RoutineEffects): boolean {
  const values = [...routine.parameters.filter(({ mode }) => mode !== 'in'), ...returnedBy(routine)];
  const holdsMappable = (fields: readonly Field[]): boolean => fields.some(({ type }) => isMappable(type));
  return (
    holdsMappable(values) || resultSets.some(({ columns }) => (columns ? holdsMappable(columns) : !routine.external))
  );
}

function attributesOf(fields: readonly Field[], module: ModuleScope): Js {
  const keys = publicKeys(fields);
  return arrayOf(
    fields.map(({ name, type }, position) =>
      objectOf([
        ['name', constant(name)],
        ['key', constant(keys[position] ?? '')],
        ['type', descriptorOf(type, module)],
      ]),
    ),
  );
}

function descriptorKind(type: SqlType): string {
  if (type.kind === 'row' && type.structured) return 'structured';
  return type.kind === 'locator' ? 'cursor' : type.kind;
}

function partsOf(type: SqlType, module: ModuleScope): Record<string, Js> {
  switch (type.kind) {
    case 'array':
      return { element: descriptorOf(type.element, module), maxCardinality: constant(type.maxCardinality) };
    case 'associative':
      return { key: descriptorOf(type.key, module), element: descriptorOf(type.element, module) };
    case 'row':
      return { attributes: attributesOf(type.fields, module) };
    case 'distinct':
      return { source: descriptorOf(type.source, module) };
    case 'cursor':
      return type.row ? { row: descriptorOf(type.row, module) } : {};
    default:
      return {};
  }
}

function declare(subject: unknown, hint: string, module: ModuleScope, type: SqlType): Js {
  const name = module.once(subject, hint, (own) => {
    const head = {
      kind: constant(descriptorKind(type)),
      ...('name' in type && type.name && { name: constant(qualifiedName(type.name)) }),
    };
    const descriptor = objectOf(Object.entries({ ...head, ...partsOf(type, module) }));
    module.constants.line(`const ${own} = ${descriptor.text};`);
  });
  return primary(name);
}

export const descriptorOf = (type: SqlType, module: ModuleScope): Js =>
  isScalar(type) ? module.constant(type) : declare(type, `${typeHint(type)} type`, module, type);

/** The descriptor of the rows of a query or a table function. */
export const rowDescriptor = (fields: readonly Field[], module: ModuleScope): Js =>
  declare(fields, 'rowType', module, { kind: 'row', name: undefined, fields, structured: false });
