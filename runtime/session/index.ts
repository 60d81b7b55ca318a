export * from './output.js';
export { inSession } from './session.js';
export type { SessionState } from './state.js';
