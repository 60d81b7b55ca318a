export * from './output.js';
export { checkSession, inSession } from './session.js';
export type { SessionState } from './state.js';
