import { lastPart } from '../../catalog/naming.js';
import type { SqlType } from '../../ir/index.js';
import { UNKNOWN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { typeOf } from '../definitions/types.js';
import { declaredNames, findDeclared, isDoubtful } from '../scope.js';
import { anchoredType } from './anchors.js';
import { builtinType } from './builtin-types.js';
import { findSystemType } from './dbms-output.js';
import { reportMissing } from './missing.js';
import { search } from './search.js';

const COMMON_TYPES =
  'SMALLINT INTEGER BIGINT DECIMAL NUMERIC DECFLOAT DOUBLE CHAR VARCHAR CLOB BLOB DATE TIME TIMESTAMP BOOLEAN';

/** A user-defined type: one that a block declares, or else the first on the path. */
export function findType(name: Ast.QualifiedName, context: Context): SqlType | undefined {
  const local = findDeclared(context.scope, name.parts, ({ types }) => types);
  if (local) return local;
  const [entry] = search('type', name, context);
  return entry ? (typeOf(entry, context.run, name.span) ?? UNKNOWN) : findSystemType(name);
}

export function resolveNamedType(name: Ast.QualifiedName, context: Context): SqlType {
  const type = findType(name, context);
  if (!type && !isDoubtful(context.scope, lastPart(name).name)) {
    reportMissing('type', name, context, [
      ...COMMON_TYPES.split(' '),
      ...declaredNames(context.scope, ({ types }) => types),
    ]);
  }
  return type ?? UNKNOWN;
}

/** A faulty or missing type is reported and becomes unknown, so that what is declared with it still exists. */
export function resolveType(node: Ast.DataType, context: Context): SqlType {
  const type = context.reporter.attempt(() => {
    if (node.kind === 'builtinType') return builtinType(node, context.settings);
    return node.kind === 'namedType' ? resolveNamedType(node.name, context) : anchoredType(node, context);
  });
  return type ?? UNKNOWN;
}
