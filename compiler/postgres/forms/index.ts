import { DATETIME_FORMS } from './datetimes.js';
import type { Forms } from './define.js';
import { NUMBER_FORMS } from './numbers.js';
import { BINARY_FORMS, STRING_FORMS } from './strings.js';

/** A runtime function that is not here runs in generated code, over the rows that the database returns. */
export const FORMS: Forms = { ...NUMBER_FORMS, ...STRING_FORMS, ...BINARY_FORMS, ...DATETIME_FORMS };
