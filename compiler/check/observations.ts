// What the checker sees and the IR does not keep. The warnings are worked out from both.
import type { Label, Routine, Statement, Variable } from '../ir/index.js';
import type { Span } from '../syntax/source.js';

export interface LabelUses {
  readonly declared: Label[];
  /** The names that a jump gives, or that qualify another name. */
  readonly named: Set<string>;
}

/** The code of a routine, a trigger or a statement of a script. */
export interface Body {
  /** Absent for a trigger. */
  readonly routine: Routine | undefined;
  readonly statements: readonly Statement[];
  readonly labels: LabelUses;
  readonly span: Span;
}

export class Observations {
  /** Only those with no faulty or unread statement, since what that does is unknown. */
  readonly bodies: Body[] = [];
  /** The variables of DECLARE, other than SQLSTATE and SQLCODE. The checker adds some of its own to the IR. */
  readonly declared = new Set<Variable>();
  /** Variables and cursors that a name has meant as a value, even where that left no node. */
  readonly read = new Set<Variable>();
  /** Variables that lend their type to ANCHOR. */
  readonly anchors = new Set<Variable>();
  /** Variables that are read by a qualified name. */
  readonly qualified = new Set<Variable>();
  /** Variables that are a target, or have a DEFAULT. */
  readonly set = new Set<Variable>();
  /** The places at which the name of a variable means a column. */
  readonly hidden = new Map<Variable, Span[]>();
  /** Counts the statements whose text is not read, such as INCLUDE. They may use any name. */
  unread = 0;
  /** The pairs of a file and a feature that have been reported. */
  readonly features = new Set<string>();
}
