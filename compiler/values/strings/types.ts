import { padOf } from '../../../runtime/strings/boundary.js';
import type { Encoding } from '../../../runtime/strings/encodings.js';
import { encodeText } from '../../../runtime/strings/index.js';
import type { BinaryType, Constant, Expression, LengthUnits, SqlType, StringForm, StringType } from '../../ir/index.js';
import type { Settings } from '../site.js';

export type AnyStringType = StringType | BinaryType;

interface StringAttributes {
  readonly units?: LengthUnits | undefined;
  readonly ccsid?: number | undefined;
  readonly graphic?: boolean | undefined;
}

const UTF8_CCSID = 1208;
const ASCII_CCSIDS = new Set([367, 437, 819, 850, 858, 923, 1252, 5348]);
const UTF16_CCSIDS = new Set([1200, 13488]);
const WESTERN_EBCDIC_CCSIDS = new Set([37, 273, 277, 278, 280, 284, 285, 297, 500, 871, 1047]);

/** True of a CCSID that is not known here, as a server may have it. */
export const suitsCcsid = (graphic: boolean, ccsid: number): boolean =>
  graphic
    ? ccsid !== UTF8_CCSID && !ASCII_CCSIDS.has(ccsid) && !WESTERN_EBCDIC_CCSIDS.has(ccsid)
    : !UTF16_CCSIDS.has(ccsid);

export const isAnyString = (type: SqlType): type is AnyStringType => type.kind === 'string' || type.kind === 'binary';

/** FOR BIT DATA is held as bytes, but Db2 converts it to numbers and datetimes like any character string. */
export const isText = (type: SqlType): boolean => type.kind === 'string' || (type.kind === 'binary' && type.forBitData);

export function stringType(
  form: StringForm,
  length: number,
  { dialect }: Settings,
  { units, ccsid, graphic = false }: StringAttributes = {},
): StringType {
  const isUtf8 = !graphic && (ccsid === UTF8_CCSID || dialect.encoding === 'utf8');
  const type: StringType = {
    kind: 'string',
    form,
    length,
    units: units ?? (isUtf8 ? 'octets' : 'codeunits16'),
    graphic,
  };
  return ccsid !== undefined && ASCII_CCSIDS.has(ccsid) ? { ...type, latin1: true } : type;
}

export const varchar = (length: number, settings: Settings): StringType => stringType('varying', length, settings);

export const binaryType = (form: StringForm, length: number): BinaryType => ({
  kind: 'binary',
  form,
  length,
  forBitData: false,
});

/** CHAR or VARCHAR FOR BIT DATA, which is also what CCSID 65535 means. */
export const bitDataType = (form: StringForm, length: number, { dialect }: Settings): BinaryType => ({
  ...binaryType(form, length),
  forBitData: true,
  blank: encodeText(' ', dialect.encoding),
});

/** The type of an operand that is known to be a string. */
export function stringTypeOf({ type }: Expression): AnyStringType {
  if (!isAnyString(type)) throw new TypeError(`expected a string operand, not ${type.kind}`);
  return type;
}

export const unitsOf = (type: AnyStringType): LengthUnits => (type.kind === 'string' ? type.units : 'codeunits16');

/** The runtime's functions count UTF-16 units unless their last argument says otherwise. */
export const unitsArgument = (units: LengthUnits): LengthUnits[] => (units === 'codeunits16' ? [] : [units]);

/** The last arguments of a runtime function that pads, without those that it assumes. */
export const paddingArguments = (type: AnyStringType, units: LengthUnits): Constant[] =>
  type.kind === 'string' ? unitsArgument(units) : [units, padOf(type)];

export function encodingOf(type: StringType): Encoding {
  if (type.graphic) return 'utf16';
  if (type.units !== 'codeunits16') return 'utf8';
  return type.latin1 ? 'latin1' : 'ebcdic';
}

export const isUnicode = (type: AnyStringType): boolean => type.kind === 'string' && encodingOf(type).startsWith('utf');

/** How many of the second unit one of the first can take. */
const EXPANSION: Record<LengthUnits, Record<LengthUnits, number>> = {
  octets: { octets: 1, codeunits16: 1, codeunits32: 1 },
  codeunits16: { octets: 3, codeunits16: 1, codeunits32: 1 },
  codeunits32: { octets: 4, codeunits16: 2, codeunits32: 1 },
};

export const expansion = (from: LengthUnits, to: LengthUnits): number => EXPANSION[from][to];

/** The greatest length that a value of the type can have in some unit. */
export const capacityIn = (type: AnyStringType, units: LengthUnits): number =>
  type.length * expansion(unitsOf(type), units);

/** The most bytes that a value of the type can take, in its own encoding unless another is given. */
export function maxBytesOf(type: AnyStringType, encoding?: Encoding): number {
  if (type.kind === 'binary') return type.length;
  const used = encoding ?? encodingOf(type);
  return used === 'utf8' ? capacityIn(type, 'octets') : capacityIn(type, 'codeunits16') * (used === 'utf16' ? 2 : 1);
}

/** The greatest length that a type like this one may be given. */
export function maxLengthOf(type: AnyStringType, { dialect }: Settings): number {
  const octets = dialect.maxStringLength[type.form];
  if (type.kind === 'binary') return octets;
  if (type.units === 'codeunits32') return Math.floor(octets / 4);
  return type.graphic ? Math.floor(octets / 2) : octets;
}

/** A type with the same kind of content. A large object stays one, and a fixed string that is too long varies. */
export function resized<Type extends AnyStringType>(
  type: Type,
  form: 'fixed' | 'varying',
  length: number,
  settings: Settings,
): Type {
  const canBeFixed = length > 0 && length <= maxLengthOf({ ...type, form }, settings);
  const smallForm = canBeFixed ? form : 'varying';
  const result = { ...type, form: type.form === 'large' ? type.form : smallForm };
  return { ...result, length: Math.min(length, maxLengthOf(result, settings)) };
}
