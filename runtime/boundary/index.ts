export { acceptCursor, argument, checkArguments, elementsOf, isOmitted, within } from './arguments.js';
export { acceptEntries, acceptRow, publishEntries } from './composites.js';
