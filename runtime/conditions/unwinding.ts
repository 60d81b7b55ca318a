// What happens to an error on its way from a statement to the caller in JavaScript.
import { fault, inDialect, type RoutineInfo } from './raise.js';
import { SqlError } from './sql-error.js';

export const TOO_DEEP = { sqlstate: '54038', sqlcode: -724 };

export function checkDepth(depth: number, limit: number): void {
  if (depth > limit) throw fault(TOO_DEEP, `Routines are nested more than ${limit} levels deep`);
}

// Routines with very large frames can fill the stack before they reach the limit.
const isStackOverflow = (error: unknown): boolean =>
  error instanceof RangeError && error.message.includes('call stack');

/** The condition for an SQL handler. Anything else is a bug in JavaScript, which is thrown on. */
export function caught(error: unknown, { dialect }: RoutineInfo): SqlError {
  if (error instanceof SqlError) return inDialect(error, dialect);
  if (isStackOverflow(error)) return fault(TOO_DEEP, 'Routines are nested too deeply for the JavaScript stack');
  throw error;
}

/** An error that a query may yet turn out not to need. */
export function postponed(error: unknown): SqlError {
  if (error instanceof SqlError) return error;
  throw error;
}

/** Notes that an error leaves a routine from `line`. */
export function located(error: unknown, info: RoutineInfo, line: number): SqlError {
  const condition = caught(error, info);
  const frame = { routine: info.routine, file: info.file, line };
  if (condition.frames.push(frame) === 1) Object.assign(condition, frame);
  return condition;
}

const FRAMES_SHOWN = 20;

/** Gives an error that leaves generated code its stack: the SQL lines, then the caller's JavaScript. */
export function escaping(error: unknown, info: RoutineInfo): SqlError {
  const condition = caught(error, info);
  if (condition.frames.length === 0) located(condition, info, info.line);
  const sql = condition.frames
    .slice(0, FRAMES_SHOWN)
    .map(({ routine, file, line }) => `    at ${routine} (${file}:${line}:1)`);
  const script = (new Error().stack ?? '').split('\n').slice(2);
  condition.stack = [`${condition.name}: ${condition.message}`, ...sql, ...script].join('\n');
  return condition;
}
