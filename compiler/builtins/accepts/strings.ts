import { asAnyString, asText } from '../../values/strings/convert.js';
import type { Accepts } from '../define.js';

/** A character or graphic string. Numbers, datetimes and booleans become their text. */
export const anyString: Accepts = { label: 'string', convert: asText };

export const stringOrBinary: Accepts = { label: 'string or binary', convert: asAnyString };
