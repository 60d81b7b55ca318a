export { acceptCursor, argument, checkArguments, elementsOf, inElement, isOmitted } from './arguments.js';
export { acceptEntries, acceptRow, publishEntries } from './composites.js';
