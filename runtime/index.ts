// What generated code calls. Each area lists its own exports.

export * from './arrays/index.js';
export * from './boundary/index.js';
export * from './changes/index.js';
export * from './conditions/index.js';
export * from './cursors/index.js';
export * from './datetimes/index.js';
export * from './dynamic/index.js';
export * from './json/index.js';
export * from './monitor/index.js';
export * from './numbers/index.js';
export * from './queries/index.js';
export * from './schema/index.js';
export * from './session/index.js';
export * from './strings/index.js';
export type * from './types.js';
export * from './wire/index.js';
