/** An array that a query reads, as it was when the query started. */
export interface ArrayRecord {
  readonly name: string;
  /** Null for an associative array. */
  readonly maxCardinality: number | null;
  /** Null for a null array. */
  readonly cardinality: number | null;
  /** The subscript or key. It is 0 where the whole array is used, and null where it is not known before the query runs. */
  readonly index: unknown;
  /** The first elements, in the forms that routines return. */
  readonly values: readonly unknown[];
}

/** One run of a query, a data change or a dynamic statement. */
export interface QueryRecord {
  /** `statement` is dynamic SQL that ran no query or change of its own, such as a CALL or DDL. */
  readonly kind: 'query' | 'change' | 'statement';
  /** Empty outside routines. */
  readonly routine: string;
  readonly file: string;
  readonly line: number;
  /** The text of dynamic SQL. */
  readonly sql?: string;
  readonly milliseconds: number;
  /** The rows that it gave or changed. */
  readonly rows: number;
  readonly arrays: readonly ArrayRecord[];
  /** Set if it failed. */
  readonly sqlstate?: string;
}

/** Called when a query ends, before the routine goes on. */
export type MonitorHook = (record: QueryRecord) => void;
