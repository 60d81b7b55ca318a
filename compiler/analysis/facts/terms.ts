import type { Declaration, Expression, Statement, Variable } from '../../ir/index.js';
import { isExact, scaleOf } from '../../ir/types.js';
import { walker, walkStatements } from '../../ir/walk.js';
import { append } from '../../lists.js';

/** The position of a variable in the zone. That of an array stands for its cardinality, which is 0 if it is null. */
export type Terms = ReadonlyMap<Variable, number>;

// Each step of the analysis costs the square of this.
const MOST_TERMS = 24;

export const isWhole = ({ type }: Pick<Expression, 'type'>): boolean => isExact(type) && scaleOf(type) === 0;

const testsOf = (node: Statement): Expression[] =>
  node.kind === 'loop' ? [node.condition, node.until].filter((test) => test !== undefined) : [];

/** The whole variables that a block declares or a SET assigns, with their values. */
export function settingsOf(node: Statement): readonly Declaration[] {
  if (node.kind === 'block') return node.declarations;
  if (node.kind !== 'assign') return [];
  return node.assignments.flatMap(({ target, value }) =>
    target.kind === 'variable' ? [{ variable: target.variable, value }] : [],
  );
}

/** The counters, limits and arrays whose relations are worth following: those of subscripts and loop tests. */
export function chooseTerms(body: readonly Statement[]): Terms {
  const chosen = new Set<Variable>();
  const sources = new Map<Variable, Expression[]>();
  const choose = walker({
    expression(node) {
      if (node.kind !== 'variable') return;
      if (isWhole(node) || node.type.kind === 'array') chosen.add(node.variable);
    },
  });
  walkStatements(body, {
    statement(node) {
      for (const test of testsOf(node)) choose.expression(test);
      for (const { variable, value } of settingsOf(node)) append(sources, variable, value);
    },
    expression(node) {
      if (node.kind === 'element') choose.expression(node);
    },
    target(node) {
      if (node.kind === 'element') choose.expression(node.index);
      if (node.kind === 'variable' && node.type.kind === 'array') chosen.add(node.variable);
    },
  });
  for (const variable of chosen) {
    if (chosen.size < MOST_TERMS) for (const value of sources.get(variable) ?? []) choose.expression(value);
  }
  return new Map([...chosen].slice(0, MOST_TERMS).map((variable, position) => [variable, position + 1]));
}
