import { padOf } from '../../../runtime/strings/boundary.js';
import { apply, integer, unsupported } from '../../ir/build.js';
import type { Expression } from '../../ir/index.js';
import { BIGINT, INTEGER } from '../../ir/types.js';
import {
  type AnyStringType,
  binaryType,
  bitDataType,
  resized,
  stringType,
  stringTypeOf,
} from '../../values/strings/types.js';
import { asInteger } from '../accepts/numbers.js';
import { anyBytes, anyString } from '../accepts/strings.js';
import { type Builtin, type BuiltinCall, calls, optional } from '../define.js';
import { constantNumber, withDefault } from '../operands.js';
import { stringTypeAt } from './operands.js';

/** In the order of HASH's algorithms. */
const HASHES = [
  { name: 'MD5', size: 16 },
  { name: 'SHA1', size: 20 },
  { name: 'SHA256', size: 32 },
  { name: 'SHA512', size: 64 },
];

function hash(call: BuiltinCall): Expression {
  const operands = withDefault(call, 1, integer(0));
  const size = HASHES[constantNumber(operands[1]) ?? HASHES.length - 1]?.size ?? 0;
  return apply({ runtime: 'hashBytes' }, operands, binaryType('varying', size));
}

const namedHashes = HASHES.map(
  ({ name, size }, algorithm): Builtin => ({
    names: [`HASH_${name}`],
    summary: `The ${name} hash of the bytes of a string.`,
    parameters: [anyBytes],
    bind: calls({ runtime: 'hashBytes', total: true }, binaryType('fixed', size), () => [algorithm]),
  }),
);

const utf8Clob = ({ settings }: BuiltinCall): AnyStringType =>
  stringType('large', settings.dialect.maxStringLength.large, settings, { units: 'octets' });

/** Bit data can be assigned to character and binary targets alike, but only a BLOB is long enough for a CLOB. */
function decodedType(call: BuiltinCall): AnyStringType {
  const { form, length } = stringTypeAt(call, 0);
  const model = form === 'large' ? binaryType(form, 0) : bitDataType(form, 0, call.settings);
  return resized(model, 'varying', Math.ceil((length * 3) / 4), call.settings);
}

function bitData({ operands, settings }: BuiltinCall): AnyStringType {
  const length = Math.max(...operands.map((operand) => stringTypeOf(operand).length));
  return resized(bitDataType('varying', 0, settings), 'varying', length, settings);
}

const logical = (name: string, operator: 'and' | 'or' | 'xor'): Builtin => ({
  names: [name],
  summary: `The bitwise ${operator.toUpperCase()} of strings.`,
  parameters: [anyBytes, anyBytes],
  variadic: true,
  bind(call): Expression {
    const type = bitData(call);
    return call.operands.reduce((a, b) =>
      apply({ runtime: 'combineBytes', total: true }, [a, b], type, [operator, padOf(type)]),
    );
  },
});

export const byteFunctions: readonly Builtin[] = [
  {
    names: ['HASH'],
    summary: 'The hash by algorithm 0 (MD5), 1 (SHA-1), 2 (SHA-256) or 3 (SHA-512).',
    parameters: [anyBytes, optional(asInteger)],
    bind: hash,
  },
  ...namedHashes,
  {
    names: ['HASH4'],
    summary: 'The checksum by algorithm 0 (Adler-32) or 1 (CRC-32).',
    parameters: [anyBytes, optional(asInteger)],
    bind: (call) => apply({ runtime: 'checksumBytes' }, withDefault(call, 1, integer(0)), INTEGER),
  },
  {
    names: ['HASH8'],
    summary: 'A 64-bit hash that depends on the server. Checked, not built.',
    parameters: [anyBytes, optional(asInteger)],
    bind: ({ span, operands }) => unsupported(span, 'The function HASH8', operands, BIGINT),
  },
  {
    names: ['BASE64_ENCODE'],
    summary: 'The bytes of a string in Base64.',
    parameters: [anyBytes],
    bind: calls({ runtime: 'encodeBase64', total: true }, utf8Clob),
  },
  {
    names: ['BASE64_DECODE'],
    summary: 'The bytes that Base64 text stands for.',
    parameters: [anyString],
    bind: calls({ runtime: 'decodeBase64' }, decodedType),
  },
  {
    names: ['URL_ENCODE'],
    summary: 'Text as an HTML form encodes it.',
    parameters: [anyString],
    bind: calls({ runtime: 'encodeUrl', total: true }, utf8Clob),
  },
  {
    names: ['URL_DECODE'],
    summary: 'The text that an HTML form encoded.',
    parameters: [anyString],
    bind: calls({ runtime: 'decodeUrl' }, utf8Clob),
  },
  logical('LAND', 'and'),
  logical('LOR', 'or'),
  logical('XOR', 'xor'),
  {
    names: ['LNOT'],
    summary: 'The bitwise NOT of a string.',
    parameters: [anyBytes],
    bind: calls({ runtime: 'invertBytes', total: true }, bitData),
  },
  {
    names: ['GENERATE_UNIQUE'],
    summary: 'Thirteen bytes that are greater on each call.',
    parameters: [],
    bind: calls({ runtime: 'generateUnique', total: true, volatile: true }, ({ settings }) =>
      bitDataType('fixed', 13, settings),
    ),
  },
  {
    names: ['GENERATE_UUID'],
    summary: 'A random UUID, as text.',
    parameters: [],
    bind: calls({ runtime: 'generateUuid', total: true, volatile: true }, ({ settings }) =>
      stringType('fixed', 36, settings),
    ),
  },
  {
    names: ['GENERATE_UUID_BINARY'],
    summary: 'A random UUID, as bytes.',
    parameters: [],
    bind: calls({ runtime: 'generateBinaryUuid', total: true, volatile: true }, binaryType('fixed', 16)),
  },
];
