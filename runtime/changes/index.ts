export * from './apply.js';
export * from './conditions.js';
export * from './identity.js';
export * from './positions.js';
