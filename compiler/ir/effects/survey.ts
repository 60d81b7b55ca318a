// What one routine does itself, not counting what it calls.

import { visibleColumns } from '../columns.js';
import type {
  Block,
  Column,
  CursorDeclaration,
  DiagnosticsRead,
  Expression,
  Open,
  Relation,
  Routine,
  RoutineDefinition,
  Statement,
  Target,
  Variable,
} from '../index.js';
import { usesTableItself } from '../tables.js';
import { type Visitor, walker } from '../walk.js';

export interface ResultSet {
  /** Absent for a cursor whose columns are known only at run time. */
  readonly columns: readonly Column[] | undefined;
  readonly toClient: boolean;
}

export type SessionUse = Statement | Expression | Relation | Target | { readonly kind: 'external' };

export interface Survey {
  readonly definition: RoutineDefinition;
  readonly callees: Set<Routine>;
  readonly procedures: RoutineDefinition[];
  readonly cursors: Map<Variable, CursorDeclaration>;
  readonly writes: Set<Variable>;
  readonly diagnosticsItems: Set<DiagnosticsRead['item']>;
  readonly resultSets: ResultSet[];
  /** The procedures whose result sets an ASSOCIATE asks for. */
  readonly associated: Set<Routine>;
  /** The first thing in it that needs the session. */
  sessionUse: SessionUse | undefined;
  controlsTransaction: boolean;
  returnsStatus: boolean;
  makesCursorValue: boolean;
  opensCursorValue: boolean;
  /** It fetches from a cursor that a caller may have opened. */
  fetchesForCaller: boolean;
}

export function rootOf(target: Target): Extract<Target, { kind: 'variable' | 'global' }> {
  if (target.kind === 'element') return rootOf(target.array);
  return target.kind === 'field' ? rootOf(target.row) : target;
}

export const usesSessionItself = (node: Expression): boolean =>
  node.kind === 'global' || (node.kind === 'apply' && node.operation.session === true);

const makesCursorValue = (node: Expression): boolean =>
  node.kind === 'cursor-value' ||
  (node.kind === 'global' && node.type.kind === 'cursor') ||
  (node.kind === 'apply' && node.operation.runtime === 'cursorOverStatement');

const resultColumns = (cursor: CursorDeclaration | undefined): Column[] | undefined =>
  cursor?.query && visibleColumns(cursor.query.columns);

/** The query of a cursor runs in the local procedure that opens it. */
function noteOpen(node: Open, survey: Survey, outer: readonly CursorDeclaration[]): void {
  const variable = node.cursor.kind === 'variable' ? node.cursor.variable : undefined;
  if (variable && survey.cursors.has(variable)) return;
  const declared = outer.find((cursor) => cursor.variable === variable);
  if (declared?.query) walker(visitorFor(survey, outer)).relation(declared.query.relation);
  else if (declared?.prepared) survey.sessionUse ??= node;
  else survey.opensCursorValue = true;
}

function statementVisitor(survey: Survey, outer: readonly CursorDeclaration[]): (node: Statement) => boolean {
  const { cursors } = survey;
  const inLocalProcedure = new Set<Statement>();
  const declareCursors = (block: Block): void => {
    for (const cursor of block.cursors) {
      cursors.set(cursor.variable, cursor);
      if (cursor.prepared) survey.sessionUse ??= block;
      if (cursor.returnTo)
        survey.resultSets.push({ columns: resultColumns(cursor), toClient: cursor.returnTo === 'client' });
    }
  };

  return (node) => {
    if (inLocalProcedure.has(node)) return false;
    switch (node.kind) {
      case 'block':
        declareCursors(node);
        survey.procedures.push(...node.procedures);
        for (const statement of node.procedures.flatMap(({ body }) => body)) inLocalProcedure.add(statement);
        break;
      case 'call':
        survey.callees.add(node.routine);
        if (node.routine.runtime !== undefined) survey.sessionUse ??= node;
        break;
      case 'return':
        survey.returnsStatus ||= node.value !== undefined && survey.definition.routine.returns.kind === 'procedure';
        break;
      case 'open':
        noteOpen(node, survey, outer);
        break;
      case 'fetch':
        survey.fetchesForCaller ||= node.cursor.kind !== 'variable' || !cursors.has(node.cursor.variable);
        break;
      case 'transaction':
        survey.controlsTransaction = true;
        break;
      case 'truncate':
      case 'prepare':
      case 'execute':
      case 'define':
        survey.sessionUse ??= node;
        break;
      case 'associate':
        for (const routine of node.routines) survey.associated.add(routine);
        break;
      case 'set-result-sets':
        for (const variable of node.cursors) {
          survey.resultSets.push({
            columns: resultColumns(cursors.get(variable)),
            toClient: node.returnTo === 'client',
          });
        }
        break;
      default:
    }
    return true;
  };
}

function visitorFor(survey: Survey, outer: readonly CursorDeclaration[]): Visitor {
  return {
    statement: statementVisitor(survey, outer),
    expression(node): void {
      if (usesSessionItself(node)) survey.sessionUse ??= node;
      if (node.kind === 'invoke') survey.callees.add(node.routine);
      if (node.kind === 'diagnostics' && !node.stacked) survey.diagnosticsItems.add(node.item);
      survey.makesCursorValue ||= makesCursorValue(node);
    },
    relation(node): void {
      if (usesTableItself(node)) survey.sessionUse ??= node;
      if (node.kind === 'function') survey.callees.add(node.routine);
    },
    target(node): void {
      if (node.kind === 'variable') survey.writes.add(node.variable);
      if (node.kind === 'global') survey.sessionUse ??= node;
    },
  };
}

/** The surveys of a routine and of the procedures that it declares. `outer` are the cursors around a local one. */
export function surveyRoutine(definition: RoutineDefinition, outer: readonly CursorDeclaration[] = []): Survey[] {
  const { external = false, maxResultSets } = definition.routine;
  const survey: Survey = {
    definition,
    callees: new Set(),
    procedures: [],
    cursors: new Map(),
    writes: new Set(),
    diagnosticsItems: new Set(),
    resultSets: external && maxResultSets > 0 ? [{ columns: undefined, toClient: false }] : [],
    associated: new Set(),
    sessionUse: external ? { kind: 'external' } : undefined,
    controlsTransaction: definition.routine.transaction === 'commit-on-return',
    returnsStatus: false,
    makesCursorValue: false,
    opensCursorValue: false,
    fetchesForCaller: false,
  };
  const walk = walker(visitorFor(survey, outer));
  for (const value of definition.defaults.values()) walk.expression(value);
  for (const statement of definition.body) walk.statement(statement);

  const locals = survey.procedures.flatMap((local) => surveyRoutine(local, [...outer, ...survey.cursors.values()]));
  for (const local of locals) for (const variable of local.writes) survey.writes.add(variable);
  return [survey, ...locals];
}
