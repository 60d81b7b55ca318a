import type { Creation, Home } from '../../catalog/entries.js';
import { newEntry, qualify } from '../../catalog/naming.js';
import type { Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { checkElements } from '../definitions/constraints.js';
import { defineTable, noteDeclaration } from '../definitions/tables.js';
import { search } from '../resolve/search.js';
import { unsupportedStatement } from '../statements/common.js';
import { checkAlterSequence, checkAlterTable } from './alter.js';
import { checkCreation, defining } from './create.js';
import { checkDrop } from './drop.js';
import { definedSchema } from './records.js';

function checkCreate(node: Creation, context: Context, home?: Home, published = true): Statement {
  const { viewpoint, schema, path } = context;
  const made = newEntry(node, { file: viewpoint.file, order: viewpoint.at, schema, path }, home);
  if (!made) return unsupportedStatement(node.span, 'A faulty statement');
  const entry = { ...made, nested: true, published };
  if (node.kind !== 'createTable') return checkCreation(entry, undefined, context);
  const defined = defineTable(entry, context);
  if (defined) noteDeclaration(entry, defined, context);
  if (defined?.kind === 'table') checkElements(node.elements, defined.table, context);
  const previous = search('table', node.name, context).find((other) => !other.nested && other.node !== node);
  return checkCreation(entry, previous, context);
}

function checkAlterModule({ name, action, span }: Ast.AlterModule, context: Context): Statement {
  const module = qualify(name, { schema: context.schema });
  const home = { schema: module.schema, module };
  if (action.kind === 'dropBody') return unsupportedStatement(span, 'DROP BODY outside a script');
  if (action.kind === 'drop') return defining(checkDrop(action, context, home), span);
  return checkCreate(action.member, context, home, action.kind === 'publish');
}

/** DDL in a body or in dynamic SQL. The catalog already holds the tables that it creates. */
export function checkDefinitionStatement(node: Ast.Definition, context: Context): Statement {
  switch (node.kind) {
    case 'alterTable':
      return checkAlterTable(node, context);
    case 'alterSequence':
      return checkAlterSequence(node, context);
    case 'alterModule':
      return checkAlterModule(node, context);
    case 'drop':
      return defining(checkDrop(node, context), node.span);
    case 'createSchema':
      return defining({ action: 'create', ...definedSchema(node, context), whenExists: 'fail' }, node.span);
    default:
      return checkCreate(node, context);
  }
}
