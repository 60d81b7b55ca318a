import type { Expression } from '../../ir/index.js';
import { asAnyString, asBytes, asText } from '../../values/strings/convert.js';
import { constantText } from '../../values/strings/literal.js';
import { type Accepts, only } from '../define.js';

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

/** A character string, where a number would mean something else. */
export const onlyString = only('string', ({ type }) => type.kind === 'string');

export const characterConstant = only('character constant', (operand) => constantText(operand)?.length === 1);
