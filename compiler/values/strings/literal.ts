import { bytesOfHex } from '../../../runtime/strings/encodings.js';
import { decodeText, encodeText } from '../../../runtime/strings/index.js';
import { lengthIn } from '../../../runtime/strings/units.js';
import { literal } from '../../ir/build.js';
import type { Expression, Literal } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Settings, Site } from '../site.js';
import { binaryType, bitDataType, stringType } from './types.js';

export function textLiteral(text: string, settings: Settings, graphic = false): Literal {
  const type = stringType('varying', 0, settings, { graphic });
  return literal(text, { ...type, length: lengthIn(text, type.units) });
}

export function stringLiteral(node: Ast.StringLiteral | Ast.BinaryLiteral, { settings }: Site): Expression {
  if (node.kind === 'string') return textLiteral(node.value, settings, node.graphic);
  const bytes = bytesOfHex(node.digits);
  if (node.binary) return literal(bytes, binaryType('varying', bytes.length));

  // X'FF' is no UTF-8 text, so it can only be held as bytes.
  const { encoding } = settings.dialect;
  const text = decodeText(bytes, encoding);
  if (encodeText(text, encoding) === bytes) return textLiteral(text, settings);
  return literal(bytes, bitDataType('varying', bytes.length, settings));
}

/** The value of a string constant. */
export const constantText = (operand: Expression | undefined): string | undefined =>
  operand?.kind === 'literal' && typeof operand.value === 'string' ? operand.value : undefined;
