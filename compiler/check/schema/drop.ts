import type { Home } from '../../catalog/entries.js';
import { namespacesOf, PUBLIC, qualify, SESSION, signatureOf } from '../../catalog/naming.js';
import type { Removal } from '../../ir/index.js';
import { qualifiedName } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { handleOf, schemaHandle } from './records.js';

function handlesOf(node: Ast.Drop, home: Home): string[] {
  const { objectKind, parameterTypes } = node;
  const name = qualify(node.name, home);
  if (objectKind === 'schema') return [schemaHandle(name.name)];
  if (node.specific) return [handleOf('specific', name, name.name)];
  const homes = objectKind === 'alias' && node.name.parts.length === 1 ? [name, { schema: PUBLIC }] : [name];
  return namespacesOf(objectKind).flatMap((namespace) =>
    homes.map((each) =>
      handleOf(namespace, each, name.name, parameterTypes && signatureOf(namespace, parameterTypes, name)),
    ),
  );
}

/** On Db2 for i an unqualified name also finds a table in QTEMP. */
function homeOf({ objectKind, name }: Ast.Drop, { schema, settings, catalog, viewpoint }: Context): Home {
  const has = (home: string): boolean =>
    catalog.find('table', { schema: home }, qualify(name, { schema }).name, viewpoint).length > 0;
  const isTemporary = objectKind === 'table' && settings.dialect.systemNaming && !has(schema) && has(SESSION);
  return { schema: isTemporary ? SESSION : schema };
}

export function checkDrop(node: Ast.Drop, context: Context, home = homeOf(node, context)): Removal {
  const { objectKind } = node;
  const name = qualify(node.name, home);
  const request = {
    object: `${objectKind} ${objectKind === 'schema' ? name.name : qualifiedName(name)}`,
    handles: handlesOf(node, home),
    kinds: objectKind === 'routine' ? ['procedure', 'function'] : [objectKind],
    mustExist: !node.ifExists,
    restrict: node.behaviour === 'restrict',
    onlyUnused: objectKind === 'type' && node.behaviour !== 'cascade',
  };
  return {
    action: 'drop',
    request,
    known: [],
    temporary: objectKind === 'table' && name.schema === SESSION ? name : undefined,
  };
}
