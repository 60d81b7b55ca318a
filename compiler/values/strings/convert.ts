import type { Encoding } from '../../../runtime/strings/encodings.js';
import type { FitRule } from '../../../runtime/strings/fit.js';
import { decodeText, encodeText } from '../../../runtime/strings/index.js';
import { apply, literal, retype } from '../../ir/build.js';
import type { Expression, SqlType, StringType } from '../../ir/index.js';
import { isDatetime, isNumeric } from '../../ir/types.js';
import type { ConversionMode } from '../convert.js';
import { datetimeText } from '../datetime/convert.js';
import { numberText } from '../numbers/text.js';
import type { Site } from '../site.js';
import { fitTo } from './fit.js';
import { constantText } from './literal.js';
import { type AnyStringType, binaryType, encodingOf, maxBytesOf, stringTypeOf, varchar } from './types.js';

/** A timestamp may lose its fraction, but no more. */
const WHOLE_SECONDS_LENGTH = 19;

/** The bytes of a string, in its own encoding unless another is given. */
export function asBytes(operand: Expression, encoding?: Encoding): Expression {
  const source = stringTypeOf(operand);
  if (source.kind === 'binary') return operand;
  const used = encoding ?? encodingOf(source);
  const type = binaryType(source.form === 'large' ? 'large' : 'varying', maxBytesOf(source, used));
  const text = constantText(operand);
  if (text !== undefined) return literal(encodeText(text, used), type);
  return apply({ runtime: 'encodeText', total: true }, [operand], type, [used]);
}

/** Reads bytes as the characters of a type like `model`. */
export function decoded(operand: Expression, model: StringType): Expression {
  const { form, length } = stringTypeOf(operand);
  const type: StringType = { ...model, form: form === 'large' ? form : 'varying', length };
  const bytes = constantText(operand);
  if (bytes !== undefined) return literal(decodeText(bytes, encodingOf(model)), type);
  return apply({ runtime: 'decodeText', total: true }, [operand], type, [encodingOf(model)]);
}

/** Any scalar but a binary string as a character string, with no padding added. */
export function asText(operand: Expression, site: Site): Expression | undefined {
  const { type } = operand;
  if (type.kind === 'string') return operand;
  if (type.kind === 'untyped') return retype(operand, varchar(1, site.settings));
  if (type.kind === 'binary') return type.forBitData ? decoded(operand, varchar(0, site.settings)) : undefined;
  if (type.kind === 'boolean')
    return apply({ runtime: 'booleanText', total: true }, [operand], varchar(5, site.settings));
  if (isNumeric(type)) return numberText(operand, site);
  return isDatetime(type) ? datetimeText(operand, site) : undefined;
}

/** A character or binary string as it is, and any other scalar as text. */
export const asAnyString = (operand: Expression, site: Site): Expression | undefined =>
  operand.type.kind === 'binary' ? operand : asText(operand, site);

/** A string with the same kind of content as `model`: characters or bytes. Its length is left alone. */
export function asContentOf(operand: Expression, model: AnyStringType): Expression {
  if (model.kind === 'binary') return asBytes(operand);
  return operand.type.kind === 'binary' ? decoded(operand, model) : operand;
}

function isConvertible(operand: Expression, type: AnyStringType, mode: ConversionMode): boolean {
  const source = operand.type;
  if (source.kind === 'binary') return type.kind === 'binary' || source.forBitData || mode === 'cast';
  if (type.kind === 'string' || type.forBitData || source.kind === 'untyped') return true;
  // X'…' constants are character strings, and are commonly assigned to binary targets.
  return source.kind === 'string' && (mode === 'cast' || operand.kind === 'literal');
}

function ruleFor(source: SqlType, mode: ConversionMode, { settings }: Site): FitRule {
  if (isNumeric(source) && (mode !== 'cast' || !settings.dialect.castCutsValues)) return 'number';
  return mode === 'cast' || mode === 'retrieval' ? mode : 'storage';
}

export function toStringType(
  operand: Expression,
  type: AnyStringType,
  mode: ConversionMode,
  site: Site,
): Expression | undefined {
  const text = isConvertible(operand, type, mode) ? asAnyString(operand, site) : undefined;
  if (!text) return undefined;
  if (isDatetime(operand.type) && mode === 'cast' && !site.settings.dialect.castCutsValues) {
    if (type.length < Math.min(stringTypeOf(text).length, WHOLE_SECONDS_LENGTH)) return undefined;
  }
  return fitTo(asContentOf(text, type), type, ruleFor(operand.type, mode, site));
}
