export type { Changed, Database, SqlText, TextRow } from './database.js';
export { isUnstarted, markStarted } from './modules.js';
export * from './output.js';
export {
  currentPath,
  currentSchema,
  keepRegister,
  keptRegister,
  setCurrentPath,
  setCurrentSchema,
} from './registers.js';
export { checkSession, inSession } from './session.js';
export type { SessionState } from './state.js';
export { autonomously, deferToCaller, runDeferring, runFetching } from './transactions.js';
