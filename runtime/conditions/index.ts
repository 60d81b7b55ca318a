export { invalidConditionNumber, messageId, nullInstance, nullNotAllowed, surplusColumns } from './assignments.js';
export {
  conditionItem,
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
  withItems,
} from './signal.js';
export { type Condition, SqlError, type SqlFrame } from './sql-error.js';
export { caught, checkDepth, escaping, located, postponed } from './unwinding.js';
export { keepWarning, takeWarning, withWarning } from './warnings.js';
