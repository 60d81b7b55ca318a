export { invalidConditionNumber, messageId, nullInstance, nullNotAllowed, surplusColumns } from './assignments.js';
export {
  isException,
  isNotFound,
  isWarning,
  missingReturn,
  NOT_FOUND,
  raiseError,
  resignal,
  signal,
  tokenString,
  tooManyRows,
} from './signal.js';
export { type Condition, SqlError, type SqlFrame } from './sql-error.js';
export { caught, checkDepth, escaping, located } from './unwinding.js';
export { keepWarning, takeWarning, withWarning } from './warnings.js';
