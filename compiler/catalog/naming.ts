// The name under which a statement creates or drops an object.
import type { ObjectName } from '../ir/index.js';
import type * as Ast from '../syntax/ast/index.js';
import { type Creation, type Entry, type Home, keyOf, type Namespace, type Place } from './entries.js';

/** Where declared temporary tables live. Db2 for i also calls it QTEMP. */
export const SESSION = 'SESSION';

/** The schema of public aliases, which is searched last. */
export const PUBLIC = 'SYSPUBLIC';

export const canonicalSchema = (schema: string): string => (schema === 'QTEMP' ? SESSION : schema);

export function lastPart({ parts, span }: Ast.QualifiedName): Ast.Identifier {
  return parts.at(-1) ?? { name: '', spelling: '', span };
}

export const written = ({ parts }: Ast.QualifiedName): string => parts.map(({ name }) => name).join('.');

/** Qualifies a name that is not searched for. A member's qualifier can only repeat its module. */
export function qualify(qualified: Ast.QualifiedName, { schema, module }: Home): ObjectName {
  const { name, spelling } = lastPart(qualified);
  if (module) return { schema, module, name, spelling };
  const chosen = qualified.parts.at(-2)?.name ?? schema;
  return { schema: chosen && canonicalSchema(chosen), name, spelling };
}

export function namespacesOf(kind: Ast.ObjectKind): readonly Namespace[] {
  if (kind === 'schema') return [];
  if (kind === 'routine') return ['procedure', 'function'];
  if (kind === 'alias') return ['table', 'sequence', 'module'];
  return [kind === 'view' ? 'table' : kind];
}

function typeKey(type: Ast.DataType, schema: string | undefined): string {
  if (type.kind === 'builtinType') return type.name === 'NUMERIC' ? 'DECIMAL' : type.name;
  const parts = type.name.parts.map(({ name }) => name);
  return `${type.kind} ${parts.slice(parts.length > 1 && parts[0] === schema ? 1 : 0).join('.')}`;
}

/** Procedures overload by the number of their parameters, and functions by their types, whatever the lengths. */
export const signatureOf = (namespace: Namespace, types: readonly Ast.DataType[], { schema }: Home): string =>
  namespace === 'procedure' ? String(types.length) : types.map((type) => typeKey(type, schema)).join();

const NAMESPACES = {
  createType: 'type',
  createVariable: 'variable',
  createSequence: 'sequence',
  createTrigger: 'trigger',
  createModule: 'module',
  createCondition: 'condition',
  createTable: 'table',
  createView: 'table',
  createIndex: 'index',
} as const;

function impliedHome(node: Creation): Home | undefined {
  if (node.kind === 'createTable' && node.temporary?.declared) return { schema: SESSION };
  return node.kind === 'createAlias' && node.public ? { schema: PUBLIC } : undefined;
}

function subjectOf(node: Creation, home: Home): { namespace: Namespace; name: ObjectName } | undefined {
  if (node.kind === 'invalid') {
    const [namespace] = node.creates ? namespacesOf(node.creates.objectKind) : [];
    return node.creates && namespace && { namespace, name: qualify(node.creates.name, home) };
  }
  const name = qualify(node.name, impliedHome(node) ?? home);
  if (node.kind === 'createRoutine') return { namespace: node.routineKind, name };
  if (node.kind === 'createAlias') return { namespace: node.targetKind, name };
  if (node.kind !== 'rename') return { namespace: NAMESPACES[node.kind], name };
  const to = node.to ?? node.systemName ?? name;
  return { namespace: node.objectKind, name: { ...name, name: to.name, spelling: to.spelling } };
}

function otherKeys(node: Creation, name: ObjectName): string[] {
  if (node.kind === 'createRoutine' && node.traits.specific) {
    return [keyOf('specific', name, lastPart(node.traits.specific).name)];
  }
  const systemName = 'systemName' in node ? node.systemName?.name : undefined;
  return systemName && systemName !== name.name ? [keyOf('table', name, systemName)] : [];
}

export const isPrototype = (node: Creation): boolean => node.kind === 'createRoutine' && node.body.kind === 'prototype';

function clashRule(node: Creation): Entry['onClash'] {
  if (node.kind === 'invalid') return 'replace';
  if (isPrototype(node)) return 'yield';
  if (node.kind === 'createTable' && node.ifNotExists) return 'yield';
  if (node.kind === 'createTable' && node.temporary?.declared) return 'replace';
  return 'orReplace' in node && node.orReplace ? 'replace' : 'fail';
}

/** Undefined for a faulty statement whose object could not be read. */
export function newEntry(node: Creation, place: Place, home: Home = { schema: place.schema }): Entry | undefined {
  const subject = subjectOf(node, home);
  if (!subject) return undefined;
  const { namespace, name } = subject;
  const types = node.kind === 'createRoutine' ? node.parameters.map(({ type }) => type) : undefined;
  const isRoutine = namespace === 'procedure' || namespace === 'function';
  const unknownSignature = isRoutine ? `? ${place.order}` : '';
  return {
    node,
    place,
    namespace,
    name,
    signature: types ? signatureOf(namespace, types, name) : unknownSignature,
    keys: [keyOf(namespace, name, name.name), ...otherKeys(node, name)],
    nested: false,
    onClash: clashRule(node),
    alterations: [],
    published: true,
  };
}
