// Has the emitter write a routine, and puts the choices that it made into words.
import { emitEntry } from '../emit/boundary/entry.js';
import { Code } from '../emit/code.js';
import type { CheckChoice, JournalEntry } from '../emit/journal.js';
import { ModuleScope } from '../emit/module-scope.js';
import { emitBody } from '../emit/routine.js';
import type { ProgramEffects } from '../ir/effects/index.js';
import type { Program, RoutineDefinition } from '../ir/index.js';
import { WIRE_TEXT } from '../ir/types.js';
import { lineOf } from '../syntax/source.js';
import { blindSpotsIn, withinLimits } from './blind-spots.js';
import { checkKindOf, explainCheck } from './checks.js';
import { Phrases } from './expressions.js';
import { explainLoop } from './loops.js';
import type { Reasoning, RoutineExplanation } from './model.js';
import { nearest, placesIn } from './places.js';
import { explainQuery } from './plans.js';

type Choices = Pick<RoutineExplanation, 'loops' | 'checks' | 'removedChecks' | 'queries'>;

export interface Build {
  readonly program: Program;
  readonly effects: ProgramEffects;
  readonly isOptimized: boolean;
}

const UNOPTIMIZED: Reasoning = { reason: 'The optimizer is off.', remedy: 'Build without `--no-optimize`.' };

/** The usual remedies rest on the optimizer. */
const forBuild = <Finding extends Reasoning>(finding: Finding, { isOptimized }: Build): Finding =>
  isOptimized || finding.remedy === null ? finding : { ...finding, ...UNOPTIMIZED };

const isCheck = (entry: JournalEntry): entry is JournalEntry & CheckChoice => 'kept' in entry;

/** Tells apart the choices about one node. Several cursors may copy one variable, and a store has one subscript. */
function aspectOf({ kind, span }: JournalEntry): string {
  if (kind === 'cursor-copy') return `${kind} ${span.start}`;
  return kind === 'early-store' ? 'store' : kind;
}

/** One entry for each choice. Where code is written twice and a check stays in either, it counts as staying. */
function distinct(journal: readonly JournalEntry[]): JournalEntry[] {
  const byNode = new Map<object, JournalEntry[]>();
  const keptFirst = journal.toSorted((a, b) => Number(isCheck(b) && b.kept) - Number(isCheck(a) && a.kept));
  for (const entry of keptFirst) {
    const known = byNode.get(entry.node) ?? [];
    if (!known.some((other) => aspectOf(other) === aspectOf(entry))) byNode.set(entry.node, [...known, entry]);
  }
  return [...byNode.values()].flat();
}

function journalOf(definition: RoutineDefinition, { program, effects }: Build): JournalEntry[] {
  const journal: JournalEntry[] = [];
  const module = new ModuleScope(program, effects, journal);
  if (definition.exported) emitEntry(definition, 'entry', false, module, new Code());
  emitBody(definition, module, new Code());
  // The emitter also writes the defaults of global variables, and decodes what the database returns.
  const isOwn = ({ routine }: JournalEntry): boolean => routine === definition.routine || routine.schema === undefined;
  const isDecoding = ({ kind, node }: JournalEntry): boolean => kind === 'null' && node.type === WIRE_TEXT;
  return distinct(journal.filter((entry) => isOwn(entry) && !isDecoding(entry)));
}

export function explainChoices(definition: RoutineDefinition, build: Build): Choices {
  const { routine } = definition;
  const places = placesIn(definition);
  const [phrases, spots] = [new Phrases(places), blindSpotsIn(places)];
  const isAsync = build.effects.of(routine).session;
  const removedChecks = { bounds: 0, overflow: 0, division: 0, null: 0, copy: 0 };
  const choices: Choices = { loops: [], checks: [], removedChecks, queries: [] };

  const placed = journalOf(definition, build).map((entry) => {
    const around = nearest(entry.span, routine.span);
    return { entry, line: lineOf(entry.kind === 'read' ? nearest(entry.node.span, around) : around) };
  });
  for (const { entry, line } of placed.toSorted((a, b) => a.line - b.line)) {
    if (entry.kind === 'query') {
      const plan = explainQuery(entry, phrases);
      if (plan) choices.queries.push({ line, plan });
    } else if (!isCheck(entry)) {
      choices.loops.push(forBuild({ line, ...explainLoop(entry, phrases) }, build));
    } else if (entry.kept) {
      const check = { kind: checkKindOf(entry), line, ...explainCheck(entry, phrases, isAsync) };
      choices.checks.push(forBuild({ ...check, ...withinLimits(check, entry, spots) }, build));
    } else removedChecks[checkKindOf(entry)]++;
  }
  return choices;
}
