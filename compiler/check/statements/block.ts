import { nestedAtomic } from '../../diagnostics/catalogue/statements.js';
import type { Block, CursorDeclaration, Declaration, Handler, RoutineDefinition } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { isInclude } from '../../syntax/build/blocks.js';
import { withMarks } from '../changes/positions.js';
import { withScope } from '../context.js';
import { innerScope } from '../scope.js';
import type { BodyContext, Labelled } from './common.js';
import { declareCursor } from './cursor-names.js';
import { declareProcedure, declareType, declareVariables } from './declarations.js';
import { declareStatements } from './dynamic.js';
import { declareCondition, declareHandler } from './handlers.js';
import { checkStatements, skipInvalid } from './index.js';
import { enterLabelled } from './jumps.js';

interface Declared {
  readonly declarations: Declaration[];
  readonly cursors: CursorDeclaration[];
  readonly procedures: RoutineDefinition[];
}

function checkDeclaration(node: Ast.Declaration, declared: Declared, context: BodyContext): void {
  if (node.kind === 'declareVariables') declared.declarations.push(...declareVariables(node, context));
  else if (node.kind === 'declareStatements') declared.declarations.push(...declareStatements(node, context));
  else if (node.kind === 'declareCursor') declared.cursors.push(declareCursor(node, context));
  else if (node.kind === 'declareProcedure') declared.procedures.push(declareProcedure(node, context));
  else if (node.kind === 'declareCondition') declareCondition(node, context);
  else if (node.kind === 'declareType') declareType(node, context);
  else if (node.kind === 'invalid') skipInvalid(node, context);
}

function checkHandlers({ declarations, atomic }: Ast.Block, outer: BodyContext): Handler[] {
  const nodes = declarations.filter((node) => node.kind === 'declareHandler');
  if (nodes.length === 0) return [];
  const labels = { outer: outer.scope.labels, startsHandler: true };
  const context = withScope(outer, { ...outer.scope, labels, inHandler: true });
  const handled = new Set<string>();
  return nodes.flatMap((node) => declareHandler(node, atomic, handled, context));
}

export function checkBlock(node: Labelled<Ast.Block>, outer: BodyContext): Block {
  const { atomic, span } = node;
  const { inAtomic, seesInclude } = outer.scope;
  if (atomic && inAtomic) outer.reporter.report({ ...span, end: span.start + 'BEGIN'.length }, nestedAtomic());
  const open = node.body.some(isInclude);
  const own = {
    ...innerScope(outer.scope, node.label ? [node.label.name] : []),
    open,
    seesInclude: open || seesInclude,
    inAtomic: atomic || inAtomic,
  };
  const { label, scope } = enterLabelled(node.label, 'block', own, outer);
  const context = withScope(outer, scope);

  const declared: Declared = { declarations: [], cursors: [], procedures: [] };
  for (const declaration of node.declarations)
    context.reporter.attempt(() => checkDeclaration(declaration, declared, context));
  // The body comes first, because a handler may name a cursor that the body allocates.
  const handled = node.declarations.flatMap((each) => (each.kind === 'declareHandler' ? each.conditions : []));
  const body = checkStatements(node.body, withScope(context, { ...scope, handled }), node.declarations);
  const handlers = checkHandlers(node, context);
  const cursors = declared.cursors.map(({ query, ...cursor }) => ({
    ...cursor,
    query: query && withMarks(query, scope.cursors.get(cursor.variable.name)?.marks),
  }));
  return { kind: 'block', label, atomic, ...declared, cursors, handlers, body, span };
}
