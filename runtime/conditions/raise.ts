import { type Codes, type DialectName, type FaultCodes, SqlError } from './sql-error.js';

/** What generated code tells the runtime about one routine. */
export interface RoutineInfo {
  readonly routine: string;
  readonly file: string;
  readonly line: number;
  readonly dialect: DialectName;
}

/** The runtime does not know the dialect, so a fault keeps its other codes until a routine catches it. */
class Fault extends SqlError {
  /** Node.js prints the name of the class with an uncaught error. */
  static override readonly name = 'SqlError';
  #luw: Codes | undefined;

  constructor(message: string, codes: FaultCodes) {
    super(message, codes);
    this.#luw = codes.luw;
  }

  settle(dialect: DialectName): void {
    if (dialect === 'luw') Object.assign(this, this.#luw);
    this.#luw = undefined;
  }
}

/** Makes an error with no JavaScript stack: a handler may be about to swallow it. `escaping` adds one. */
export function fault(codes: FaultCodes, message: string): SqlError {
  const errorClass: { stackTraceLimit?: number } = Error;
  const limit = errorClass.stackTraceLimit;
  errorClass.stackTraceLimit = 0;
  const error = new Fault(message, codes);
  errorClass.stackTraceLimit = limit;
  return error;
}

export function raise(codes: FaultCodes, message: string): never {
  throw fault(codes, message);
}

/** Gives an error the codes of a dialect. Only the first call has an effect. */
export function inDialect(error: SqlError, dialect: DialectName): SqlError {
  if (error instanceof Fault) error.settle(dialect);
  return error;
}
