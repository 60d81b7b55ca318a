// Db2's best fit: promotion from the left argument to the right, then implicit casts, then the path.
import { ambiguousNull } from '../../diagnostics/catalogue/routines.js';
import { fail } from '../../diagnostics/reporter.js';
import { describeType } from '../../ir/describe-type.js';
import type { Expression, SqlType } from '../../ir/index.js';
import { isNumeric, isScalar } from '../../ir/types.js';
import { tryConvert } from '../../values/convert.js';
import { weakened } from '../../values/distinct.js';
import { type Context, quietly, siteAt } from '../context.js';
import type { Labelled, Match } from './candidates.js';

/** A checked argument. It has no value if it is the keyword DEFAULT. */
export interface Operand extends Labelled {
  readonly value: Expression | undefined;
}

const PROMOTIONS: readonly (readonly string[])[] = [
  ['smallint', 'integer', 'bigint', 'decimal', 'real', 'double', 'decfloat'],
  ['fixed string', 'varying string', 'large string'],
  ['fixed binary', 'varying binary', 'large binary'],
  ['date', 'timestamp'],
];

/** Any implicit cast fits worse than any promotion. */
const CAST = 100;

/** Lengths do not count, graphic strings rank as character strings, and so does FOR BIT DATA. */
function rankName(type: SqlType): string {
  if (type.kind === 'binary') return `${type.form} ${type.forBitData ? 'string' : 'binary'}`;
  return type.kind === 'string' ? `${type.form} string` : type.kind;
}

/** How many steps along its precedence list a type is from another. Negative for a step back. */
function steps(from: SqlType, to: SqlType): number | undefined {
  const [source, target] = [rankName(from), rankName(to)];
  const list = PROMOTIONS.find((names) => names.includes(source) && names.includes(target));
  if (list) return list.indexOf(target) - list.indexOf(source);
  return source === target && isScalar(from) ? 0 : undefined;
}

/** Among casts, the nearest type of the same family is best, and else the one that loses least. */
function castCost(from: SqlType, to: SqlType): number {
  const back = steps(from, to);
  if (back !== undefined) return CAST - back;
  const list = PROMOTIONS.find((names) => names.includes(rankName(to))) ?? [];
  return 2 * CAST + (isNumeric(to) ? -list.indexOf(rankName(to)) : Number(rankName(to) !== 'varying string'));
}

function costOf({ value, span }: Operand, parameter: SqlType, context: Context): number | undefined {
  if (!value || value.type.kind === 'untyped' || value.type.kind === 'unknown' || parameter.kind === 'unknown')
    return 0;
  const [from, to] = [weakened(value.type), weakened(parameter)];
  const forward = from === to ? 0 : steps(from, to);
  if (forward !== undefined && forward >= 0) return forward;
  // A strong distinct type matches only itself.
  if (from.kind === 'distinct' || to.kind === 'distinct') return undefined;
  const converts = quietly(context, (quiet) => tryConvert(value, parameter, 'implicit', siteAt(quiet, span)));
  return converts && castCost(from, to);
}

export interface Fit extends Match<Operand> {
  readonly needsCast: boolean;
}

/** `matches` are in the order of the path. Undefined if the types fit none of them. */
export function bestFit(
  matches: readonly Match<Operand>[],
  operands: readonly Operand[],
  context: Context,
): Fit | undefined {
  const fits = matches.flatMap((match) => {
    const costs = operands.map((operand) => {
      const type = parameterType(match, operand);
      return type && costOf(operand, type, context);
    });
    if (!costs.every((cost) => cost !== undefined)) return [];
    const needsCast = costs.some((cost) => cost >= CAST);
    return [
      { ...match, needsCast, ranks: [Number(needsCast), ...costs, pathRank(match, matches), match.slots.length] },
    ];
  });
  const [best] = fits.sort(byRanks);
  const equals = fits.filter((fit) => best && byRanks(fit, best) === 0);
  if (equals.length > 1) checkUntyped(equals, operands);
  return best;
}

const byRanks = (a: { ranks: number[] }, b: { ranks: number[] }): number =>
  a.ranks.reduce((order, rank, at) => order || rank - (b.ranks[at] ?? 0), 0);

const parameterType = ({ routine, slots }: Match<Operand>, operand: Operand): SqlType | undefined =>
  routine.parameters[slots.indexOf(operand)]?.type;

/** A bare NULL cannot choose between parameters that are not in one precedence list. */
function checkUntyped(equals: readonly Match<Operand>[], operands: readonly Operand[]): void {
  const isUnknown = (type: SqlType | undefined): boolean => type?.kind === 'unknown';
  if (operands.some(({ value }) => isUnknown(value?.type))) return;
  for (const operand of operands.filter(({ value }) => value?.kind === 'literal' && value.type.kind === 'untyped')) {
    const types = equals.flatMap((match) => parameterType(match, operand) ?? []);
    const [first] = types;
    if (!first || types.some(isUnknown)) continue;
    const other = types.find((type) => type !== first && steps(first, type) === undefined);
    if (other)
      fail(operand.span, ambiguousNull(equals[0]?.routine.name ?? '', [describeType(first), describeType(other)]));
  }
}

/** The same for all routines of one schema or module, so that the one with the fewest parameters wins among them. */
export const pathRank = ({ routine }: Match<unknown>, matches: readonly Match<unknown>[]): number =>
  matches.findIndex(
    ({ routine: other }) => other.schema === routine.schema && other.module?.name === routine.module?.name,
  );
