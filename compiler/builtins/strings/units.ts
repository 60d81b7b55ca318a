import { unsupported } from '../../ir/build.js';
import type { Expression, LengthUnits } from '../../ir/index.js';
import { type AnyStringType, capacityIn, isUnicode, resized, unitsOf } from '../../values/strings/types.js';
import type { Builtin, BuiltinCall } from '../define.js';
import { stringTypeAt } from './operands.js';

/** What a function counts when no keyword says: the units of the type, characters, either by dialect, or a set unit. */
export type Counting = 'type' | 'characters' | 'dialect' | LengthUnits;

export type CountingBind = (call: BuiltinCall, units: LengthUnits) => Expression;

const KEYWORDS = new Map<string | undefined, LengthUnits>([
  ['OCTETS', 'octets'],
  ['CODEUNITS16', 'codeunits16'],
  ['CODEUNITS32', 'codeunits32'],
]);

export const isUnitKeyword = (word: string, position: number): boolean => position > 0 && KEYWORDS.has(word);

export function chosenUnits(type: AnyStringType, counting: Counting, { keywords, settings }: BuiltinCall): LengthUnits {
  if (!isUnicode(type)) return 'codeunits16';
  const wanted = KEYWORDS.get(keywords[0]) ?? counting;
  if (wanted === 'characters' || (wanted === 'dialect' && settings.dialect.countsCharacters)) return 'codeunits32';
  return wanted === 'type' || wanted === 'dialect' ? unitsOf(type) : wanted;
}

/** Once one of its strings is binary, a function counts bytes. */
export const countedIn = (common: AnyStringType, units: LengthUnits): LengthUnits =>
  common.kind === 'binary' ? 'codeunits16' : units;

/** Each byte that is left of a split character becomes a blank, which CODEUNITS32 counts as a whole character. */
function withRoomForBlanks(result: Expression, { settings }: BuiltinCall): Expression {
  const { type } = result;
  if (type.kind !== 'string' || type.units !== 'codeunits32') return result;
  return { ...result, type: resized(type, 'varying', capacityIn(type, 'octets'), settings) };
}

/** The part of a row for a function that takes a unit keyword and counts in its operand at `position`. */
export const countingIn = (
  counting: Counting,
  bind: CountingBind,
  position = 0,
): Pick<Builtin, 'isKeyword' | 'bind'> => ({
  isKeyword: isUnitKeyword,
  bind(call): Expression {
    const type = stringTypeAt(call, position);
    const units = chosenUnits(type, counting, call);
    const result = bind(call, units);
    if (units !== 'octets' || type.kind !== 'string') return result;
    if (!type.graphic) return withRoomForBlanks(result, call);
    return unsupported(call.span, `${call.name} of a graphic string in OCTETS`, call.operands, result.type);
  },
});

/** The rows of a function's B, 2 and 4 forms, which count in a set unit. */
export const inEachUnit = (stem: string, row: (units: LengthUnits) => Omit<Builtin, 'names'>): Builtin[] => [
  { names: [`${stem}B`], ...row('octets') },
  { names: [`${stem}2`], ...row('codeunits16') },
  { names: [`${stem}4`], ...row('codeunits32') },
];
