export { openDatabase } from './compile.js';
export {
  cursorOverStatement,
  executeImmediate,
  executeStatement,
  prepareStatement,
  statementName,
} from './statements.js';
