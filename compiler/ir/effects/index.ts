// What each routine does, counting what it calls. This decides its signature in JavaScript.
import { definitionsOf } from '../definitions.js';
import type { DiagnosticsRead, Parameter, Program, Routine, Statement, Variable } from '../index.js';
import { canWarn, lastStatements } from './endings.js';
import { type ResultSet, type Survey, surveyRoutine } from './survey.js';

export type { ResultSet } from './survey.js';

export interface RoutineEffects {
  /** It takes the session first, and is async. */
  readonly session: boolean;
  /** It has no session, so it leaves its COMMIT, ROLLBACK and savepoints to a caller that has one. */
  readonly defersTransaction: boolean;
  /** It has no session, so a cursor of its caller must hold all its rows before the call. */
  readonly needsWholeCursors: boolean;
  /** It takes the depth of calls, because it can reach a recursion or a reading of the nesting level. */
  readonly tracksDepth: boolean;
  readonly writes: ReadonlySet<Variable>;
  /** The diagnostics that it reads, other than the stacked ones. */
  readonly diagnosticsItems: ReadonlySet<DiagnosticsRead['item']>;
  readonly associated: ReadonlySet<Routine>;
  /** The statements whose warning reaches the caller. */
  readonly lastStatements: ReadonlySet<Statement>;
  readonly returnsWarning: boolean;
  readonly returnsStatus: boolean;
  readonly returnsResultSets: boolean;
  /** The result sets that it may return, its own and those that callees return to the client, in any number and order. */
  readonly resultSets: readonly ResultSet[];
  /** It is a script's CALL, which shows all that the callee returns. */
  readonly relaysCall?: true;
  /** It is a dynamic statement, whose ROW_COUNT goes to the routine that runs it. */
  readonly returnsRowCount?: true;
}

export interface ProgramEffects {
  of(routine: Routine): RoutineEffects;
  /** Whether the routine may change the array that it gets, so that a caller must hand over one that it can lose. */
  consumes(routine: Routine, parameter: Parameter): boolean;
}

const SYSTEM_PROCEDURE: RoutineEffects = {
  session: true,
  defersTransaction: false,
  needsWholeCursors: false,
  tracksDepth: false,
  writes: new Set(),
  diagnosticsItems: new Set(),
  associated: new Set(),
  lastStatements: new Set(),
  returnsWarning: false,
  returnsStatus: false,
  returnsResultSets: false,
  resultSets: [],
};

const routineOf = ({ definition }: Survey): Routine => definition.routine;

type Callers = ReadonlyMap<Routine, readonly Survey[]>;

function findCallers(surveys: readonly Survey[], calleesOf: (survey: Survey) => Iterable<Routine>): Callers {
  const callers = new Map<Routine, Survey[]>(surveys.map((survey) => [routineOf(survey), []]));
  for (const survey of surveys) for (const callee of calleesOf(survey)) callers.get(callee)?.push(survey);
  return callers;
}

/** `seeds`, and all that call one of them. */
function withCallers(seeds: readonly Survey[], callers: Callers): Set<Survey> {
  const reached = new Set(seeds);
  for (const survey of reached) for (const caller of callers.get(routineOf(survey)) ?? []) reached.add(caller);
  return reached;
}

/** Peels off the routines whose calls all end. Those that remain can reach a cycle. */
function findUnbounded(surveys: readonly Survey[], callers: Callers): Survey[] {
  const open = new Map(
    surveys.map((survey) => [survey, [...survey.callees].filter((callee) => callers.has(callee)).length]),
  );
  const bounded = surveys.filter((survey) => open.get(survey) === 0);
  for (const survey of bounded) {
    for (const caller of callers.get(routineOf(survey)) ?? []) {
      open.set(caller, (open.get(caller) ?? 0) - 1);
      if (open.get(caller) === 0) bounded.push(caller);
    }
  }
  return surveys.filter((survey) => open.get(survey) !== 0);
}

function findSessionUsers(surveys: readonly Survey[], callers: Callers, { dynamic }: Program): Set<Survey> {
  const users = withCallers(
    surveys.filter(({ sessionUse }) => sessionUse),
    callers,
  );
  // A cursor variable can be opened far from where its query was written, also outside a dynamic statement.
  if (!dynamic && ![...users].some(({ makesCursorValue }) => makesCursorValue)) return users;
  return withCallers([...users, ...surveys.filter(({ opensCursorValue }) => opensCursorValue)], callers);
}

/** A local procedure has no schema, and sees the cursors of the block that declares it. */
const canReachCursors = ({ schema, parameters }: Routine): boolean =>
  schema === undefined || parameters.some(({ type }) => type.kind === 'cursor');

const endingsOf = ({ definition }: Survey): Statement[] =>
  definition.routine.returns.kind === 'procedure' ? lastStatements(definition.body) : [];

export const exceedsResultSets = (routine: Routine, resultSets: readonly ResultSet[]): boolean =>
  routine.maxResultSets > 0 && resultSets.filter(({ toClient }) => !toClient).length > routine.maxResultSets;

const isExternalProcedure = ({ external = false, returns }: Routine): boolean =>
  external && returns.kind === 'procedure';

function findWarners(surveys: readonly Survey[]): Set<Survey> {
  const lastCallees = (survey: Survey): Routine[] =>
    endingsOf(survey).flatMap((node) => (node.kind === 'call' ? [node.routine] : []));
  const warns = (survey: Survey): boolean =>
    isExternalProcedure(routineOf(survey)) ||
    endingsOf(survey).some(canWarn) ||
    exceedsResultSets(routineOf(survey), survey.resultSets);
  return withCallers(surveys.filter(warns), findCallers(surveys, lastCallees));
}

function findResultSets(surveys: readonly Survey[], callers: Callers): Map<Survey, ResultSet[]> {
  const all = new Map(surveys.map((survey) => [survey, [...survey.resultSets]]));
  for (const survey of surveys) {
    const toClient = survey.resultSets.filter((resultSet) => resultSet.toClient);
    if (toClient.length === 0) continue;
    for (const caller of withCallers([survey], callers)) if (caller !== survey) all.get(caller)?.push(...toClient);
  }
  return all;
}

export function analyzeEffects(program: Program): ProgramEffects {
  const surveys = definitionsOf(program).flatMap((definition) => surveyRoutine(definition));
  const callers = findCallers(surveys, ({ callees }) => callees);
  const sessionUsers = findSessionUsers(surveys, callers, program);
  const levelReaders = surveys.filter(({ diagnosticsItems }) => diagnosticsItems.has('nesting-level'));
  const depthTrackers = withCallers([...findUnbounded(surveys, callers), ...levelReaders], callers);
  const reaching = (does: (survey: Survey) => boolean): Set<Survey> => withCallers(surveys.filter(does), callers);
  const controllers = reaching(({ controlsTransaction }) => controlsTransaction);
  const fetchers = reaching(({ fetchesForCaller }) => fetchesForCaller);
  const warners = findWarners(surveys);
  const resultSetsOf = findResultSets(surveys, callers);

  const effects = new Map<Routine, RoutineEffects>();
  for (const survey of surveys) {
    const routine = routineOf(survey);
    const resultSets = routine.returns.kind === 'procedure' ? (resultSetsOf.get(survey) ?? []) : [];
    effects.set(routine, {
      session: sessionUsers.has(survey),
      defersTransaction: controllers.has(survey) && !sessionUsers.has(survey) && routine.transaction !== 'autonomous',
      needsWholeCursors: fetchers.has(survey) && !sessionUsers.has(survey) && canReachCursors(routine),
      tracksDepth: depthTrackers.has(survey),
      writes: survey.writes,
      diagnosticsItems: survey.diagnosticsItems,
      associated: survey.associated,
      lastStatements: new Set(warners.has(survey) ? endingsOf(survey) : []),
      returnsWarning: warners.has(survey),
      returnsStatus: survey.returnsStatus,
      returnsResultSets: routine.maxResultSets > 0 || resultSets.length > 0,
      resultSets,
    });
  }
  const of = (routine: Routine): RoutineEffects => effects.get(routine) ?? SYSTEM_PROCEDURE;
  for (const { routine, body } of program.script.map(({ definition }) => definition)) {
    const [only] = body;
    if (only?.kind !== 'call' || only.routine.runtime) continue;
    const { returnsStatus, returnsWarning, returnsResultSets, resultSets } = of(only.routine);
    effects.set(routine, {
      ...of(routine),
      returnsStatus,
      returnsWarning,
      returnsResultSets,
      resultSets,
      relaysCall: true,
    });
  }
  return { of, consumes: (routine, parameter) => parameter.mode === 'inout' || of(routine).writes.has(parameter) };
}
