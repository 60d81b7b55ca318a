export { type Condition, SqlError, type SqlFrame } from './sql-error.js';
export { keepWarning, takeWarning } from './warnings.js';
