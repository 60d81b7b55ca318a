export { mapperFor } from '../jdbc/call-options.js';
export { unmapped } from '../jdbc/sql-output.js';
export { acceptCursor, argument, checkArguments, elementsOf, inElement, isOmitted } from './arguments.js';
export { acceptDistinct, acceptEntries, acceptRow, publishEntries } from './composites.js';
