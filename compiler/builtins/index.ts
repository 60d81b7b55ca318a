import { datetimeArithmeticFunctions } from './datetime/arithmetic.js';
import { datetimeConversionFunctions } from './datetime/conversions.js';
import { extractFunctions } from './datetime/extract.js';
import { datetimeFieldFunctions } from './datetime/fields.js';
import { datetimeFormatFunctions } from './datetime/formats.js';
import { datetimePeriodFunctions } from './datetime/periods.js';
import type { Builtin } from './define.js';
import { generalFunctions } from './general.js';
import { bitFunctions, numericConversionFunctions, numericFunctions } from './numeric/index.js';
import { byteFunctions } from './strings/bytes.js';
import { characterFunctions } from './strings/characters.js';
import { stringConversionFunctions } from './strings/conversions.js';
import { editFunctions } from './strings/edit.js';
import { hexFunctions } from './strings/hex.js';
import { lengthFunctions } from './strings/lengths.js';
import { regexpFunctions } from './strings/regexp.js';
import { searchFunctions } from './strings/search.js';
import { substringFunctions } from './strings/substrings.js';
import { trimFunctions } from './strings/trim.js';
import { systemFunctions, xmlFunctions } from './unsupported.js';

interface Family {
  readonly title: string;
  readonly functions: readonly Builtin[];
}

/** Where families share a name, as for ROUND and TO_CHAR, the earlier one is tried first. */
export const families: readonly Family[] = [
  { title: 'Choosing among values', functions: generalFunctions },
  { title: 'Datetime conversions', functions: datetimeConversionFunctions },
  { title: 'Datetime formats', functions: datetimeFormatFunctions },
  { title: 'Datetime fields', functions: [...datetimeFieldFunctions, ...extractFunctions] },
  { title: 'Datetime arithmetic', functions: datetimeArithmeticFunctions },
  { title: 'Datetime periods', functions: datetimePeriodFunctions },

  { title: 'Numbers', functions: numericFunctions },
  { title: 'Numeric conversions', functions: numericConversionFunctions },
  { title: 'Bits', functions: bitFunctions },

  { title: 'String conversions', functions: stringConversionFunctions },
  { title: 'Lengths', functions: lengthFunctions },
  { title: 'Parts of strings', functions: substringFunctions },
  { title: 'Searching strings', functions: searchFunctions },
  { title: 'Trimming', functions: trimFunctions },
  { title: 'Building strings', functions: editFunctions },
  { title: 'Characters and case', functions: characterFunctions },
  { title: 'Regular expressions', functions: regexpFunctions },
  { title: 'Hexadecimal', functions: hexFunctions },
  { title: 'Hashes, encodings and bytes', functions: byteFunctions },

  { title: 'XML (checked, not built)', functions: xmlFunctions },
  { title: 'System (checked, not built)', functions: systemFunctions },
];
