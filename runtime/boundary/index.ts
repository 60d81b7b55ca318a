export { mapperFor } from '../jdbc/call-options.js';
export { unmapped } from '../jdbc/sql-output.js';
export { acceptCursor, argument, checkArguments, elementsOf, fieldsOf, inElement, isOmitted } from './arguments.js';
export { acceptDistinct, acceptEntries, acceptField, publishEntries } from './composites.js';
