import { datetimeArithmeticFunctions } from './datetime/arithmetic.js';
import { datetimeConversionFunctions } from './datetime/conversions.js';
import { datetimeFieldFunctions } from './datetime/fields.js';
import { datetimePeriodFunctions } from './datetime/periods.js';
import type { Builtin } from './define.js';
import { generalFunctions } from './general.js';
import { bitFunctions, numericConversionFunctions, numericFunctions } from './numeric/index.js';
import { systemFunctions, xmlFunctions } from './unsupported.js';

export interface Family {
  readonly title: string;
  readonly functions: readonly Builtin[];
}

/** Where families share a name, as for ROUND and TO_CHAR, the earlier one is tried first. */
export const families: readonly Family[] = [
  { title: 'Choosing among values', functions: generalFunctions },
  { title: 'Datetime conversions', functions: datetimeConversionFunctions },
  { title: 'Datetime fields', functions: datetimeFieldFunctions },
  { title: 'Datetime arithmetic', functions: datetimeArithmeticFunctions },
  { title: 'Datetime periods', functions: datetimePeriodFunctions },

  // Numbers
  { title: 'Numbers', functions: numericFunctions },
  { title: 'Numeric conversions', functions: numericConversionFunctions },
  { title: 'Bits', functions: bitFunctions },

  // Strings

  { title: 'XML (checked, not built)', functions: xmlFunctions },
  { title: 'System (checked, not built)', functions: systemFunctions },
];
