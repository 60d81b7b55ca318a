import * as problems from '../../diagnostics/catalogue/strings.js';
import { fail } from '../../diagnostics/reporter.js';
import { literal } from '../../ir/build.js';
import type { Expression, StringForm } from '../../ir/index.js';
import { isDatetime, isNumeric } from '../../ir/types.js';
import { type DatetimeFormat, datetimeText } from '../../values/datetime/convert.js';
import { numberText } from '../../values/numbers/text.js';
import type { Settings } from '../../values/site.js';
import { asAnyString, asBytes, toStringType } from '../../values/strings/convert.js';
import { constantText } from '../../values/strings/literal.js';
import {
  type AnyStringType,
  binaryType,
  bitDataType,
  capacityIn,
  maxLengthOf,
  resized,
  stringType,
  stringTypeOf,
  unitsOf,
} from '../../values/strings/types.js';
import { integerConstant, onlyNumber } from '../accepts/numbers.js';
import { characterConstant, onlyString, stringOrBinary } from '../accepts/strings.js';
import { type Accepts, type Builtin, type BuiltinCall, optional } from '../define.js';
import { constantNumber, operandAt } from '../operands.js';

type Content = 'character' | 'graphic' | 'binary';

const BIT_DATA_CCSID = 65535;
const FORMATS: readonly DatetimeFormat[] = ['ISO', 'USA', 'EUR', 'JIS', 'LOCAL'];

const formatNamed = (word: string | undefined): DatetimeFormat | undefined => FORMATS.find((name) => name === word);

function emptyType(content: Content, form: StringForm, settings: Settings, ccsid?: number): AnyStringType {
  if (content === 'binary') return binaryType(form, 0);
  if (ccsid === BIT_DATA_CCSID && content === 'character') return bitDataType(form, 0, settings);
  return stringType(form, 0, settings, { graphic: content === 'graphic', ccsid });
}

/** A keyword stands in the place of the length. */
function attributesOf({ operands, keywords }: BuiltinCall): { readonly length?: number; readonly ccsid?: number } {
  const [first, second] = operands.slice(1).map(constantNumber);
  return keywords.length > 0 ? { ccsid: first } : { length: first, ccsid: second };
}

/** Without a CCSID, a character string keeps its own. */
function resultType(content: Content, form: StringForm, source: AnyStringType, call: BuiltinCall): AnyStringType {
  const { length, ccsid } = attributesOf(call);
  const isCharacter = source.kind === 'string' ? !source.graphic : source.forBitData && form !== 'large';
  const keepsCcsid = content === 'character' && isCharacter && ccsid === undefined;
  const model = keepsCcsid ? { ...source, form } : emptyType(content, form, call.settings, ccsid);
  const max = maxLengthOf(model, call.settings);
  if (length !== undefined && (length < 0 || length > max))
    fail(call.span, problems.invalidResultLength(call.name, length, max));
  const natural = source.kind === 'binary' ? source.length : capacityIn(source, unitsOf(model));
  return resized(model, form === 'fixed' ? form : 'varying', length ?? Math.min(natural, max), call.settings);
}

function textOf(call: BuiltinCall): Expression {
  const value = operandAt(call, 0);
  if (isNumeric(value.type)) return numberText(value, call, constantText(call.operands[1]));
  if (isDatetime(value.type)) return datetimeText(value, call, formatNamed(call.keywords[0]));
  return asAnyString(value, call) ?? value;
}

function convertTo(content: Content, form: StringForm, call: BuiltinCall): Expression {
  const text = content === 'binary' ? asBytes(textOf(call)) : textOf(call);
  const type = resultType(content, form, stringTypeOf(text), call);
  // With a length, a number is held to the rules of CAST.
  const value = operandAt(call, 0);
  const isCast = isNumeric(value.type) && content !== 'binary' && attributesOf(call).length !== undefined;
  return toStringType(isCast ? value : text, type, 'cast', call) ?? text;
}

const scalar: Accepts = {
  label: 'value',
  convert: (operand, site) => stringOrBinary.convert(operand, site) && operand,
};

function conversions(names: readonly string[], content: Content, form: StringForm): Builtin[] {
  const bind = (call: BuiltinCall): Expression => convertTo(content, form, call);
  if (content === 'binary') {
    const summary = `The bytes of a string as ${names[0]}, of a given length.`;
    return [{ names, summary, parameters: [stringOrBinary, optional(integerConstant)], bind }];
  }
  return [
    {
      names,
      summary: `A value as ${names[0]}, of a given length and CCSID. A datetime takes ISO, USA, EUR, JIS or LOCAL.`,
      parameters: [scalar, optional(integerConstant), optional(integerConstant)],
      isKeyword: (word, position) => position === 1 && (word === 'DEFAULT' || formatNamed(word) !== undefined),
      bind,
    },
    { names, summary: 'A number with another decimal point.', parameters: [onlyNumber, characterConstant], bind },
  ];
}

const emptyObject = (names: readonly string[], content: Content): Builtin => ({
  names,
  summary: 'An empty large object.',
  parameters: [],
  bind: ({ settings }) => literal('', emptyType(content, 'large', settings)),
});

export const stringConversionFunctions: readonly Builtin[] = [
  ...conversions(['CHAR'], 'character', 'fixed'),
  ...conversions(['VARCHAR', 'LONG_VARCHAR'], 'character', 'varying'),
  ...conversions(['CLOB', 'TO_CLOB'], 'character', 'large'),
  ...conversions(['GRAPHIC', 'NCHAR'], 'graphic', 'fixed'),
  ...conversions(['VARGRAPHIC', 'NVARCHAR', 'LONG_VARGRAPHIC'], 'graphic', 'varying'),
  ...conversions(['DBCLOB', 'NCLOB', 'TO_NCLOB'], 'graphic', 'large'),
  ...conversions(['BINARY'], 'binary', 'fixed'),
  ...conversions(['VARBINARY'], 'binary', 'varying'),
  ...conversions(['BLOB'], 'binary', 'large'),
  {
    names: ['VARCHAR_FORMAT', 'TO_CHAR'],
    summary: 'A string as VARCHAR.',
    parameters: [onlyString],
    bind: (call) => convertTo('character', 'varying', call),
  },
  emptyObject(['EMPTY_CLOB'], 'character'),
  emptyObject(['EMPTY_DBCLOB', 'EMPTY_NCLOB'], 'graphic'),
  emptyObject(['EMPTY_BLOB'], 'binary'),
];
