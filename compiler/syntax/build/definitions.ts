import { incompleteDefinition } from '../../diagnostics/catalogue/syntax.js';
import type * as Ast from '../ast/index.js';
import type { ParseContext } from '../context.js';
import type { Span } from '../source.js';
import { commentAbove } from '../text/doc-comments.js';

/** Completes what follows CREATE. */
export function created(
  context: ParseContext,
  definition: Ast.Definition,
  orReplace: boolean,
  span: Span,
): Ast.Definition {
  if (definition.kind === 'createRoutine' && definition.body.kind === 'prototype') {
    context.reject(definition.name.span, incompleteDefinition(`This ${definition.routineKind}`, 'a body'));
  }
  const isReplaceable = definition.kind !== 'createIndex' && definition.kind !== 'createSchema';
  return { ...documented(context, definition), ...(isReplaceable && { orReplace }), span };
}

export function documented<Node extends Ast.Node<string>>(context: ParseContext, node: Node): Node {
  return node.kind === 'createRoutine' ? { ...node, comment: commentAbove(context.gapBeforeStatement) } : node;
}

interface TableParts extends Omit<Ast.CreateTable, 'kind' | 'orReplace' | 'temporary' | 'span'> {
  readonly clauses: Partial<Ast.TemporaryTable> & Pick<Ast.CreateTable, 'deletesRows'>;
}

export function table(
  { clauses: { deletesRows, ...clauses }, ...parts }: TableParts,
  lifetime: { declared: boolean } | undefined,
  span: Span,
): Ast.CreateTable {
  const temporary = lifetime && { withReplace: false, onCommit: 'delete' as const, ...lifetime, ...clauses };
  return { kind: 'createTable', orReplace: false, ...parts, deletesRows, temporary, span };
}

/** Copy options are built only where it is plain which column each attribute comes from. */
export function selection(context: ParseContext, parts: Ast.Selection, copies: Ast.CopyOptions): Ast.Selection {
  if (!Object.values(copies).some(Boolean)) return parts;
  const { body, span, with: commonTables } = parts.query;
  const [source, ...others] = body.kind === 'select' ? body.from : [];
  if (body.kind === 'select' && source?.kind === 'table' && others.length + commonTables.length === 0) {
    return { ...parts, model: { kind: 'like', table: source.name, copies, items: body.items, span } };
  }
  context.noteUnbuildable('A copy option for a query that does not select from one table', span);
  return parts;
}

interface ColumnClause extends Partial<Pick<Ast.ColumnDefinition, 'notNull' | 'default' | 'generated' | 'hidden'>> {
  readonly constraint?: Ast.Constraint;
  /** Such as a CCSID that comes after NOT NULL. */
  readonly attribute?: Partial<Ast.BuiltinType>;
}

/** A column, then its constraints as constraints of the table. */
export function column(
  context: ParseContext,
  head: Pick<Ast.ColumnDefinition, 'name' | 'systemName' | 'type'>,
  clauses: readonly ColumnClause[],
  span: Span,
): Ast.TableElement[] {
  let definition: Ast.ColumnDefinition = { kind: 'column', ...head, notNull: false, hidden: false, span };
  const constraints: Ast.Constraint[] = [];
  for (const { constraint, attribute, ...rest } of clauses) {
    const { type } = definition;
    definition = { ...definition, ...rest, type: type?.kind === 'builtinType' ? { ...type, ...attribute } : type };
    if (constraint)
      constraints.push(constraint.kind === 'check' ? constraint : { ...constraint, columns: [head.name] });
  }
  const type = definition.type ?? impliedType(definition.generated);
  if (!type && !definition.generated)
    context.reject(head.name.span, incompleteDefinition('This column', 'a data type'));
  return [{ ...definition, type }, ...constraints];
}

function impliedType(generated: Ast.Generated | undefined): Ast.DataType | undefined {
  if (!generated || generated.kind === 'expression') return undefined;
  return { kind: 'builtinType', name: generated.kind === 'identity' ? 'INTEGER' : 'TIMESTAMP', span: generated.span };
}
