export { defineObject, dropObject, runDdl } from './changes.js';
export { installProgram } from './install.js';
export { nextValue, previousValue } from './sequences.js';
export { takeSnapshot } from './snapshot.js';
export { readDefinitions } from './store.js';
