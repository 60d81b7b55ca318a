import * as problems from '../../diagnostics/catalogue/program.js';
import { fail } from '../../diagnostics/reporter.js';
import type { Feature } from '../../dialect.js';
import { describeType } from '../../ir/describe-type.js';
import type { Field, ObjectName, RowType, SqlType } from '../../ir/index.js';
import { isCollection, isScalar, MAX_CARDINALITY, UNKNOWN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { noteFeature } from '../features.js';
import { resolveNamedType, resolveType } from '../resolve/types.js';
import { withoutRepeats } from './columns.js';
import { lazily } from './lazy.js';

export const defineFields = (fields: readonly Ast.Field[], context: Context): Field[] =>
  withoutRepeats(fields, context).map(({ name: { name, spelling }, type }) => ({
    name,
    spelling,
    type: resolveType(type, context),
  }));

function elementType(node: Ast.DataType, context: Context): SqlType {
  const type = resolveType(node, context);
  const isServerHandle = node.kind === 'builtinType' && (node.name === 'ROWID' || node.name === 'DATALINK');
  if (!isServerHandle && type.kind !== 'cursor' && type.kind !== 'locator') return type;
  const shown = isServerHandle ? node.name : describeType(type);
  return fail(node.span, problems.invalidComponentType(shown, 'the element of an array'));
}

function keyType(node: Ast.DataType, context: Context): SqlType {
  const type = resolveType(node, context);
  if (type.kind === 'integer' || type.kind === 'unknown' || (type.kind === 'string' && type.form === 'varying'))
    return type;
  const hint = 'Use INTEGER or VARCHAR.';
  return fail(node.span, problems.invalidComponentType(describeType(type), 'the index of an array', hint));
}

type Definition<Kind> = Extract<Ast.TypeDefinition, { kind: Kind }>;

function defineArray(node: Definition<'array'>, name: ObjectName, context: Context): SqlType {
  const { maxCardinality = MAX_CARDINALITY } = node;
  if (maxCardinality < 1 || maxCardinality > MAX_CARDINALITY) {
    fail(node.span, problems.invalidLength('maximum cardinality', name.name, `from 1 to ${MAX_CARDINALITY}`));
  }
  const element = elementType(node.element, context);
  if (isCollection(element)) noteFeature('arrays of arrays', node.span, context);
  return { kind: 'array', name, element, maxCardinality };
}

function defineStructured(node: Definition<'structured'>, name: ObjectName, context: Context): SqlType {
  const fields = defineFields(node.attributes, context);
  if (!node.supertype) return { kind: 'row', name, fields, structured: true };
  // A subtype may stand for its supertype, which nominal types cannot express. So it is accepted, and never built.
  resolveNamedType(node.supertype, context);
  return UNKNOWN;
}

function defineDistinct(node: Definition<'distinct'>, name: ObjectName, context: Context): SqlType {
  const source = resolveType(node.source, context);
  if (isScalar(source)) return { kind: 'distinct', name, source, weak: node.weak };
  if (source.kind === 'unknown' || source.kind === 'xml') return source;
  return fail(node.span, problems.invalidComponentType(describeType(source), 'the source of a distinct type'));
}

/** Undefined if the row is not known. */
function rowType(node: Ast.DataType, context: Context): RowType | undefined {
  const type = resolveType(node, context);
  if (type.kind === 'unknown') return undefined;
  return type.kind === 'row' ? type : fail(node.span, problems.invalidComponentType(describeType(type), 'a row'));
}

const FEATURES: Partial<Record<Ast.TypeDefinition['kind'], Feature>> = {
  associativeArray: 'associative arrays',
  row: 'row types',
  cursor: 'cursor types',
};

export function defineType(node: Ast.TypeDefinition, name: ObjectName, context: Context): SqlType {
  const feature = FEATURES[node.kind];
  if (feature) noteFeature(feature, node.span, context);
  switch (node.kind) {
    case 'array':
      return defineArray(node, name, context);
    case 'associativeArray': {
      const [element, key] = [elementType(node.element, context), keyType(node.index, context)];
      return key.kind === 'unknown' ? UNKNOWN : { kind: 'associative', name, element, key };
    }
    case 'row':
      return { kind: 'row', name, fields: defineFields(node.fields, context), structured: false };
    case 'anchoredRow': {
      const row = rowType(node.anchor, context);
      return row ? { ...row, name } : UNKNOWN;
    }
    case 'structured':
      return defineStructured(node, name, context);
    case 'distinct':
      return defineDistinct(node, name, context);
    case 'cursor':
      return { kind: 'cursor', name, row: node.row && rowType(node.row, context) };
  }
}

export const typeOf = lazily(({ node, name, duplicates }, context) => {
  const type = node.kind === 'createType' ? defineType(node.definition, name, context) : undefined;
  // Types are nominal, so a second one of a name would clash with the first wherever they meet.
  return duplicates ? undefined : type;
});
