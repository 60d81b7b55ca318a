// What `explain` returns. It is plain data, and is also the JSON that the command prints.
import type { Diagnostic } from '../diagnostics/reporter.js';

export interface Explanation {
  readonly diagnostics: Diagnostic[];
  /** Empty if there is an error. */
  readonly routines: RoutineExplanation[];
}

export interface RoutineExplanation {
  /** Qualified by its schema and module. */
  readonly name: string;
  readonly kind: 'procedure' | 'function' | 'trigger';
  readonly file: string;
  readonly line: number;
  /** Its definition, which starts at `line`. */
  readonly sql: string;
  /** What JavaScript calls it, if it is exported. */
  readonly export: string | null;
  /** The shortest chain of calls to something that needs a session. Empty if the routine is synchronous. */
  readonly asyncBecause: AsyncStep[];
  readonly reads: Use[];
  readonly writes: Use[];
  readonly calls: Use[];
  readonly loops: LoopExplanation[];
  /** The checks that stayed. */
  readonly checks: CheckExplanation[];
  readonly removedChecks: Record<CheckKind, number>;
  readonly queries: QueryExplanation[];
}

export interface AsyncStep {
  readonly routine: string;
  readonly file: string;
  readonly line: number;
  /** What the routine does there, such as `calls APP.RESTOCK`. */
  readonly action: string;
}

export interface Use {
  readonly kind: 'table' | 'sequence' | 'variable' | 'procedure' | 'function' | 'trigger' | 'dynamic SQL' | 'DDL';
  readonly name: string;
  readonly lines: number[];
}

/** Why the generated code is as it is, and what change to the SQL would make it simpler, if any would. */
export interface Reasoning {
  readonly reason: string;
  readonly remedy: string | null;
}

export interface LoopExplanation extends Reasoning {
  readonly line: number;
  readonly statement: 'WHILE' | 'REPEAT' | 'LOOP' | 'FOR';
  readonly form: 'counted' | 'tested' | 'open' | 'fused' | 'listed' | 'streamed';
  /** What the optimizer moved out of the loop. */
  readonly savings: string[];
}

export const CHECK_KINDS = ['bounds', 'overflow', 'division', 'null', 'copy'] as const;

export type CheckKind = (typeof CHECK_KINDS)[number];

export interface CheckExplanation extends Reasoning {
  readonly kind: CheckKind;
  readonly line: number;
  /** The expression that is checked or copied. */
  readonly subject: string;
}

export interface QueryExplanation {
  readonly line: number;
  /** The root is what takes the rows. */
  readonly plan: PlanNode;
}

export interface PlanNode {
  readonly operator: string;
  readonly details: string[];
  /** Set on what the database runs. `parameters` are the values of `$1`, `$2` and so on. */
  readonly database?: { readonly sql: string; readonly parameters: string[] };
  readonly inputs: PlanNode[];
}
