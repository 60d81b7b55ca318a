import type { Expression } from '../../ir/index.js';
import { isInteger } from '../../ir/types.js';
import { asAnyString, asBytes, asText } from '../../values/strings/convert.js';
import type { Accepts } from '../define.js';

/** A character or graphic string. Numbers, datetimes and booleans become their text. */
export const anyString: Accepts = { label: 'string', convert: asText };

export const stringOrBinary: Accepts = { label: 'string or binary', convert: asAnyString };

/** The bytes of a binary string, or of the text of anything else. */
export const anyBytes: Accepts = {
  label: 'string or binary',
  convert(operand, site): Expression | undefined {
    const text = asAnyString(operand, site);
    return text && asBytes(text);
  },
};

const onlyIf = (label: string, fits: (operand: Expression) => boolean): Accepts => ({
  label,
  convert: (operand) => (fits(operand) ? operand : undefined),
});

/** A character string, where a number would mean something else. */
export const onlyString = onlyIf('string', ({ type }) => type.kind === 'string');

export const characterConstant = onlyIf(
  'character constant',
  (operand) => operand.kind === 'literal' && typeof operand.value === 'string' && operand.value.length === 1,
);

export const integerConstant = onlyIf(
  'integer constant',
  (operand) => operand.kind === 'literal' && isInteger(operand.type) && operand.value !== null,
);
