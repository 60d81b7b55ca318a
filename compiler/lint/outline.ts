// One walk over a body lists its statements with what each reads and sets. The rules work from the list.

import type { Body, Observations } from '../check/observations.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { Block, ElementTarget, Expression, RoutineDefinition, Statement, Variable } from '../ir/index.js';
import { rewriteStatement } from '../ir/rewrite.js';
import { walker } from '../ir/walk.js';
import { append } from '../lists.js';
import { type Cover, coverInside } from './cover.js';

/** A statement, with its own parts and not those of the statements inside it. */
export interface Step {
  readonly node: Statement;
  /** The steps inside it are those after `at` and before `end`. */
  readonly at: number;
  end: number;
  /** Every node, at any depth. */
  readonly expressions: Expression[];
  readonly writes: Variable[];
  readonly elementTargets: ElementTarget[];
  hasQuery: boolean;
  readonly cover: Cover | undefined;
  /** It is in a handler or a local procedure, which can start from many places. */
  readonly isDetached: boolean;
}

/** What a rule is given. */
export interface Outline extends Body {
  readonly steps: readonly Step[];
  readonly stepOf: ReadonlyMap<Statement, Step>;
  readonly blocks: readonly Block[];
  /** The body itself if it is a routine's, and its local procedures. */
  readonly routines: readonly Pick<RoutineDefinition, 'routine' | 'body'>[];
  readonly writers: ReadonlyMap<Variable, readonly Step[]>;
  readonly observations: Observations;
  readonly reporter: Reporter;
}

function listSteps(statements: readonly Statement[]): Step[] {
  const steps: Step[] = [];
  let current: Step | undefined;
  const walk = walker({
    expression: (node) => current?.expressions.push(node),
    relation() {
      if (current) current.hasQuery = true;
    },
    target(node) {
      if (node.kind === 'variable') current?.writes.push(node.variable);
      if (node.kind === 'element') current?.elementTargets.push(node);
    },
    statement(node) {
      if (current?.node.kind !== 'block') add(node, current?.cover, current?.isDetached ?? false);
      return false;
    },
  });
  function add(node: Statement, cover: Cover | undefined, isDetached: boolean): void {
    const outer = current;
    const at = steps.length;
    const step = {
      node,
      at,
      end: at,
      expressions: [],
      writes: [],
      elementTargets: [],
      hasQuery: false,
      cover,
      isDetached,
    };
    steps.push(step);
    current = step;
    rewriteStatement(node, walk);
    if (node.kind === 'block') {
      for (const { body } of [...node.procedures, ...node.handlers]) for (const inner of body) add(inner, cover, true);
      const covered = coverInside(node, cover);
      for (const inner of node.body) add(inner, covered, isDetached);
    }
    step.end = steps.length;
    current = outer;
  }
  for (const node of statements) add(node, undefined, false);
  return steps;
}

export function outlineOf(body: Body, observations: Observations, reporter: Reporter): Outline {
  const { routine, statements } = body;
  const steps = listSteps(statements);
  const stepOf = new Map<Statement, Step>();
  const blocks: Block[] = [];
  const writers = new Map<Variable, Step[]>();
  for (const step of steps) {
    stepOf.set(step.node, step);
    if (step.node.kind === 'block') blocks.push(step.node);
    for (const variable of step.writes) append(writers, variable, step);
  }
  // A statement of a script is a routine with no name.
  const own = routine?.name ? [{ routine, body: statements }] : [];
  const routines = [...own, ...blocks.flatMap(({ procedures }) => procedures)];
  return { ...body, steps, stepOf, blocks, routines, writers, observations, reporter };
}

export const stepsIn = ({ at, end }: Step, { steps }: Outline): Step[] => steps.slice(at + 1, end);

/** The steps of a list of statements, and those inside them. */
export function stepsOf(statements: readonly Statement[], { steps, stepOf }: Outline): Step[] {
  const [first, last] = [statements[0], statements.at(-1)].map((node) => node && stepOf.get(node));
  return first && last ? steps.slice(first.at, last.end) : [];
}

/** A body with no statements yet, as is written before a routine that calls itself. */
export const isPlaceholder = ({ steps }: Outline): boolean => steps.every(({ node }) => node.kind === 'block');

export const variablesIn = ({ expressions }: Step): Variable[] =>
  expressions.filter((node) => node.kind === 'variable').map(({ variable }) => variable);

const JUMPS = new Set<Statement['kind']>(['leave', 'iterate', 'goto', 'return', 'signal', 'resignal']);

export const isJump = ({ node }: Step): boolean => JUMPS.has(node.kind);
