export type DialectName = 'i' | 'luw';

export interface Codes {
  readonly sqlstate: string;
  readonly sqlcode: number;
}

/** Db2 for i's codes for a fault, and those of Db2 LUW where they differ. */
export interface FaultCodes extends Codes {
  readonly luw?: Codes;
}

export const codesIn = (dialect: DialectName, codes: FaultCodes): Codes => (dialect === 'luw' && codes.luw) || codes;

/** A warning, a "not found" or an error, as GET DIAGNOSTICS sees it. */
export interface Condition extends Codes {
  readonly message: string;
}

export interface SqlFrame {
  readonly routine: string;
  readonly file: string;
  readonly line: number;
}

/** What a compiled routine throws when Db2 would report an error. */
export class SqlError extends Error implements Condition {
  override name = 'SqlError';
  sqlstate: string;
  sqlcode: number;
  /** The routine, file and line of the statement that failed. */
  routine: string | undefined;
  file: string | undefined;
  line: number | undefined;
  /** The statement that failed, then the calls that led to it. */
  readonly frames: SqlFrame[] = [];

  /** The SQLCODE may be left out by an external routine, whose errors have -443. */
  constructor(message: string, codes: Pick<Codes, 'sqlstate'> & Partial<Codes>, options?: ErrorOptions) {
    super(message, options);
    if (typeof codes?.sqlstate !== 'string') throw new TypeError('Write new SqlError(message, { sqlstate })');
    this.sqlstate = codes.sqlstate;
    this.sqlcode = codes.sqlcode ?? -443;
  }
}
