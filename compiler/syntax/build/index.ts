// What the grammar's actions call to make nodes.
export * from '../nodes.js';
export * from './blocks.js';
export * from './data-types.js';
export * from './definitions.js';
export * from './literals.js';
export * from './operands.js';
export * from './operators.js';
export * from './queries.js';
export * from './routines.js';
