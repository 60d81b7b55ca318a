import { newEntry, qualify } from '../../catalog/naming.js';
import type { Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { textOf } from '../../syntax/source.js';
import type { Context } from '../context.js';
import { checkElements, checkIndex } from './constraints.js';
import { defineTable } from './tables.js';

function checkNestedTable(node: Ast.CreateTable | Ast.CreateView, context: Context): void {
  const { viewpoint, schema, path } = context;
  const entry = newEntry(node, { file: viewpoint.file, order: viewpoint.at, schema, path });
  const defined = entry && defineTable(entry, context);
  if (node.kind === 'createTable' && defined?.kind === 'table') checkElements(node.elements, defined.table, context);
}

/** DDL in a body. The catalog already holds the tables that it creates. */
export function checkNestedDefinition(node: Ast.Definition, context: Context): Statement {
  if (node.kind === 'createTable' || node.kind === 'createView') checkNestedTable(node, context);
  if (node.kind === 'createIndex') checkIndex(node, qualify(node.name, context), context);
  const [verb = ''] = textOf(node.span).toUpperCase().split(/\s/, 1);
  const feature = verb === 'DECLARE' ? 'A temporary table' : `${verb} in the body of a routine`;
  return { kind: 'unsupported', span: node.span, feature, operands: [], targets: [] };
}
