import { characterOrNull, decodeText, substituteWide } from '../../../runtime/strings/index.js';
import { isAscii } from '../../../runtime/strings/units.js';
import { apply, literal, unsupported } from '../../ir/build.js';
import type { Expression, SqlType } from '../../ir/index.js';
import { INTEGER } from '../../ir/types.js';
import { constantText, textLiteral } from '../../values/strings/literal.js';
import { expansion, isUnicode, stringType, stringTypeOf, unitsOf, varchar } from '../../values/strings/types.js';
import { asInteger } from '../accepts/numbers.js';
import { anyString, stringOrBinary } from '../accepts/strings.js';
import { type Builtin, type BuiltinCall, calls, optional } from '../define.js';
import { constantNumber, operandAt, withDefault } from '../operands.js';
import { padLiteral, stringTypeAt, varyingResult, varyingTypeOfFirst, withUnifiedStrings } from './operands.js';
import { isUnitKeyword } from './units.js';

const sameType = (call: BuiltinCall): SqlType => operandAt(call, 0).type;

const upper = calls({ runtime: 'upperCase', total: true }, sameType, (call) =>
  isUnicode(stringTypeAt(call, 0)) ? [] : [true],
);

/** For the characters that TRANSLATE puts into a single-byte string, which must keep its length. */
function narrowed(operand: Expression): Expression {
  const text = constantText(operand);
  if (text !== undefined) return literal(substituteWide(text), operand.type);
  const isWide = isUnicode(stringTypeOf(operand));
  return isWide ? apply({ runtime: 'substituteWide', total: true }, [operand], operand.type) : operand;
}

function translate(given: BuiltinCall): Expression {
  const call = withUnifiedStrings(given);
  const source =
    call.common.kind === 'binary' ? { ...call.common, length: stringTypeAt(call, 0).length } : stringTypeAt(call, 0);
  const all = withDefault(call, 3, padLiteral(source));
  const operands = isUnicode(source) ? all : all.map((operand, at) => (at % 2 === 1 ? narrowed(operand) : operand));
  const [to, from, pad] = operands.slice(1).map(constantText);
  const units = unitsOf(source);
  const keepsWidths = !isUnicode(source) || [to, from, pad].every((text) => text !== undefined && isAscii(text));
  const operation = { runtime: 'translateText' } as const;
  if (keepsWidths && pad?.length === 1 && stringTypeAt(call, 0).form === 'fixed') {
    return apply(operation, operands, { ...source, form: 'fixed' });
  }
  return varyingResult(
    operation,
    operands,
    source,
    source.length * (keepsWidths ? 1 : expansion('codeunits32', units)),
    call,
  );
}

function wholeCodePage({ settings }: BuiltinCall): Expression {
  const bytes = String.fromCharCode(...Array(0x100).keys());
  return textLiteral(settings.dialect.encoding === 'ebcdic' ? decodeText(bytes, 'ebcdic') : bytes, settings);
}

function character({ operands, settings }: BuiltinCall): Expression {
  const code = constantNumber(operands[0]);
  const fixed = stringType('fixed', 1, settings);
  if (code !== undefined && code >= 0 && code < 0x80) return literal(characterOrNull(code), fixed);
  // A character past ASCII takes two bytes of UTF-8.
  const type = fixed.units === 'octets' ? varchar(2, settings) : fixed;
  return settings.dialect.invalidCharacterCode === 'null'
    ? apply({ runtime: 'characterOrNull', total: true, yieldsNull: true }, operands, type)
    : apply({ runtime: 'characterOrHighest', total: true }, operands, type);
}

export const characterFunctions: readonly Builtin[] = [
  { names: ['UPPER', 'UCASE', 'TRANSLATE'], summary: 'In upper case.', parameters: [anyString], bind: upper },
  {
    names: ['LOWER', 'LCASE'],
    summary: 'In lower case.',
    parameters: [anyString],
    bind: calls({ runtime: 'lowerCase', total: true }, sameType),
  },
  {
    names: ['UPPER', 'UCASE', 'LOWER', 'LCASE'],
    summary: 'With the rules of a locale. Checked, not built.',
    parameters: [anyString, anyString, optional(asInteger)],
    isKeyword: isUnitKeyword,
    bind: (call) => unsupported(call.span, `${call.name} with a locale`, call.operands, varyingTypeOfFirst(call)),
  },
  {
    names: ['INITCAP'],
    summary: 'Each word with an upper-case initial.',
    parameters: [anyString],
    bind: calls({ runtime: 'capitalizeWords', total: true }, sameType),
  },
  {
    names: ['TRANSLATE'],
    summary: 'Replaces each character of the third string by the one at its place in the second, or by the pad.',
    parameters: [stringOrBinary, stringOrBinary, stringOrBinary, optional(stringOrBinary)],
    bind: translate,
  },
  {
    names: ['TRANSLATE'],
    summary: 'Replaces each character by the one that the second string has at its code.',
    parameters: [anyString, anyString],
    bind: (call) => translate({ ...call, operands: [...call.operands, wholeCodePage(call)] }),
  },
  {
    names: ['ASCII'],
    summary: 'The ASCII code of the first character.',
    parameters: [anyString],
    bind: calls({ runtime: 'firstByte', total: true, range: [0, 255] }, INTEGER, ({ settings }) => [
      settings.dialect.encoding === 'utf8' ? 'utf8' : 'latin1',
    ]),
  },
  { names: ['CHR'], summary: 'The character with an ASCII code.', parameters: [asInteger], bind: character },
  {
    names: ['NCHR'],
    summary: 'The character with a Unicode code point.',
    parameters: [asInteger],
    bind: calls({ runtime: 'unicodeCharacter' }, ({ settings }) =>
      stringType('varying', 2, settings, { graphic: true }),
    ),
  },
  {
    names: ['UNICODE_STR', 'UNISTR'],
    summary: 'Reads each `\\xxxx` as a UTF-16 unit.',
    parameters: [anyString],
    bind: calls({ runtime: 'unescapeUnicode' }, varyingTypeOfFirst),
  },
  {
    names: ['SOUNDEX'],
    summary: 'Four characters for the sound of a word.',
    parameters: [anyString],
    bind: calls({ runtime: 'soundex', total: true }, ({ settings }) => stringType('fixed', 4, settings)),
  },
  {
    names: ['DIFFERENCE'],
    summary: 'How alike two words sound, from 0 to 4.',
    parameters: [anyString, anyString],
    bind: calls({ runtime: 'soundexAgreement', total: true, range: [0, 4] }, INTEGER),
  },
];
