// types.d.ts.
import { type StatementStructures, StructureKind, VariableDeclarationKind, Writers } from 'ts-morph';
import { describeType } from '../../ir/describe-type.js';
import type { ArrayType, SqlType } from '../../ir/index.js';
import { quote } from '../js.js';
import type { TypeKeys } from '../types-module.js';
import { code, definitionOf, docs } from './docs.js';
import type { TypeSpeller } from './types.js';

const INTERFACES: Partial<Record<SqlType['kind'], string>> = {
  associative: 'AssociativeDescriptor',
  row: 'RowDescriptor',
  distinct: 'DistinctDescriptor',
  cursor: 'CursorDescriptor',
};

/** What an `SqlArray` of the type gives and takes. An inner array is an `SqlArray` too. */
function elementTypes({ element }: ArrayType, types: TypeSpeller): string {
  const output =
    element.kind === 'array' ? `jdbc.SqlArray<${elementTypes(element, types)}>` : types.reference(element, 'output');
  return `${output}, ${types.reference(element, 'input')}`;
}

function descriptorType(type: SqlType, types: TypeSpeller): string {
  const base = type.kind === 'array' ? `ArrayDescriptor<${elementTypes(type, types)}>` : INTERFACES[type.kind];
  return `jdbc.${base} & { readonly name: ${quote(describeType(type))} }`;
}

export function declareDescriptors(keys: TypeKeys, types: TypeSpeller): StatementStructures {
  const properties = keys.map(([type, name]) => ({
    name,
    isReadonly: true,
    type: descriptorType(type, types),
    docs: docs(code(`TYPE ${describeType(type)} AS ${definitionOf(type)}`)),
  }));
  return {
    kind: StructureKind.VariableStatement,
    declarationKind: VariableDeclarationKind.Const,
    declarations: [{ name: 'types', type: Writers.objectType({ properties }) }],
    isExported: true,
    hasDeclareKeyword: true,
    docs: docs("The descriptors of the user-defined types, for `new SqlArray(types.name, elements)` of 'sqlpl/jdbc'."),
  };
}
