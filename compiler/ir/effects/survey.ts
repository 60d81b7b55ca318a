// What one routine does itself, not counting what it calls.

import { visibleColumns } from '../columns.js';
import type {
  Column,
  CursorDeclaration,
  DiagnosticsRead,
  Expression,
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

export interface Survey {
  readonly definition: RoutineDefinition;
  readonly callees: Set<Routine>;
  readonly procedures: RoutineDefinition[];
  readonly writes: Set<Variable>;
  readonly diagnosticsItems: Set<DiagnosticsRead['item']>;
  readonly resultSets: ResultSet[];
  /** The procedures whose result sets an ASSOCIATE asks for. */
  readonly associated: Set<Routine>;
  usesSession: boolean;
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
  node.kind === 'cursor-value' || (node.kind === 'apply' && node.operation.runtime === 'cursorOverStatement');

const resultColumns = (cursor: CursorDeclaration | undefined): Column[] | undefined =>
  cursor?.query && visibleColumns(cursor.query.columns);

function statementVisitor(survey: Survey): (node: Statement) => boolean {
  const cursors = new Map<Variable, CursorDeclaration>();
  const inLocalProcedure = new Set<Statement>();
  const declare = (cursor: CursorDeclaration): void => {
    cursors.set(cursor.variable, cursor);
    survey.usesSession ||= cursor.prepared !== undefined;
    if (cursor.returnTo)
      survey.resultSets.push({ columns: resultColumns(cursor), toClient: cursor.returnTo === 'client' });
  };
  const isDeclared = (cursor: Expression): boolean => cursor.kind === 'variable' && cursors.has(cursor.variable);
  return (node) => {
    if (inLocalProcedure.has(node)) return false;
    switch (node.kind) {
      case 'block':
        node.cursors.forEach(declare);
        survey.procedures.push(...node.procedures);
        for (const statement of node.procedures.flatMap(({ body }) => body)) inLocalProcedure.add(statement);
        break;
      case 'call':
        survey.callees.add(node.routine);
        survey.usesSession ||= node.routine.runtime !== undefined;
        break;
      case 'return':
        survey.returnsStatus ||= node.value !== undefined && survey.definition.routine.returns.kind === 'procedure';
        break;
      case 'open':
        survey.opensCursorValue ||= !isDeclared(node.cursor);
        break;
      case 'fetch':
        survey.fetchesForCaller ||= !isDeclared(node.cursor);
        break;
      case 'transaction':
        survey.controlsTransaction = true;
        break;
      case 'truncate':
      case 'prepare':
      case 'execute':
        survey.usesSession = true;
        break;
      case 'define':
        survey.usesSession = true;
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

function visitorFor(survey: Survey): Visitor {
  return {
    statement: statementVisitor(survey),
    expression(node): void {
      survey.usesSession ||= usesSessionItself(node);
      if (node.kind === 'invoke') survey.callees.add(node.routine);
      if (node.kind === 'diagnostics' && !node.stacked) survey.diagnosticsItems.add(node.item);
      survey.makesCursorValue ||= makesCursorValue(node);
    },
    relation(node): void {
      survey.usesSession ||= usesTableItself(node);
      if (node.kind === 'function') survey.callees.add(node.routine);
    },
    target(node): void {
      if (node.kind === 'variable') survey.writes.add(node.variable);
      survey.usesSession ||= node.kind === 'global';
    },
  };
}

/** The surveys of a routine and of the procedures that it declares. */
export function surveyRoutine(definition: RoutineDefinition): Survey[] {
  const { external = false, maxResultSets } = definition.routine;
  const survey: Survey = {
    definition,
    callees: new Set(),
    procedures: [],
    writes: new Set(),
    diagnosticsItems: new Set(),
    resultSets: external && maxResultSets > 0 ? [{ columns: undefined, toClient: false }] : [],
    associated: new Set(),
    usesSession: external,
    controlsTransaction: definition.routine.transaction === 'commit-on-return',
    returnsStatus: false,
    makesCursorValue: false,
    opensCursorValue: false,
    fetchesForCaller: false,
  };
  const walk = walker(visitorFor(survey));
  for (const value of definition.defaults.values()) walk.expression(value);
  for (const statement of definition.body) walk.statement(statement);

  const locals = survey.procedures.flatMap(surveyRoutine);
  for (const local of locals) for (const variable of local.writes) survey.writes.add(variable);
  return [survey, ...locals];
}
