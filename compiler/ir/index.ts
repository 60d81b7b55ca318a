export type * from './aggregates.js';
export type * from './expressions.js';
export type * from './operation.js';
export type * from './program.js';
export type * from './relations.js';
export type * from './statements.js';
export type * from './symbols.js';
export type * from './types.js';
