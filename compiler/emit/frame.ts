import type { Column, Routine } from '../ir/index.js';
import type { Span } from '../syntax/source.js';
import { Code } from './code.js';
import type { Value } from './expressions/value.js';
import type { ModuleScope } from './module-scope.js';
import type { Tracing } from './monitor/index.js';
import type { Names } from './names.js';
import type { QueryScope } from './queries/index.js';
import { RoutineScope } from './routine-scope.js';
import type { Flow } from './statements/flow.js';
import type { Shortcut } from './statements/shortcuts.js';

/** Where the emitter stands. Frames are copied with changes, never changed. */
export interface Frame {
  readonly code: Code;
  readonly module: ModuleScope;
  readonly routine: RoutineScope;
  /** The SQL that is being written. */
  readonly span: Span;
  /** The identifiers of the function being written. */
  readonly names: Names;
  /** What each column reads as. An entry is replaced whenever the column is bound again. */
  readonly columns: Map<Column, Value>;
  /** Set inside a query. */
  readonly query?: QueryScope | undefined;
  readonly trace?: Tracing | undefined;
  /** The database may return far more rows than the code keeps, so it sends them in batches. */
  readonly inBatches?: true;
  /** The variable that says where the scan of a lazy cursor goes on. */
  readonly scanPosition?: string | undefined;
  readonly flow: Flow;
  /** Set inside the `try` of one statement, and in all of an attempt. */
  readonly shortcut?: Shortcut | undefined;
  /** The statement will look at the warnings of its expressions, so calls must not disturb them. */
  readonly watchesWarnings: boolean;
}

/** The frame at the start of a JavaScript function. `outer` is where a local procedure is declared. */
export function functionFrame(routine: Routine, module: ModuleScope, code: Code, outer?: Frame): Frame {
  const scope = new RoutineScope(routine, module, outer?.routine);
  const flow: Flow = { handlers: undefined, closure: undefined, stacked: undefined, inLoop: false, labels: new Map() };
  return {
    code,
    module,
    routine: scope,
    span: routine.span,
    names: scope.names,
    columns: outer?.columns ?? new Map(),
    flow,
    watchesWarnings: false,
  };
}

export const writingTo = (frame: Frame, code: Code): Frame => ({ ...frame, code });

/** A frame for the code of another piece of SQL. */
export const writingFor = (span: Span, frame: Frame): Frame => ({
  ...frame,
  code: frame.code.section(span),
  span,
  trace: undefined,
});

/** A frame for code that is written later, but stands here. */
export const reserved = (frame: Frame): Frame => writingTo(frame, frame.code.section());

/** A frame for the body of `header { ... }`. */
export const inBlock = (frame: Frame, header: string): Frame => writingTo(frame, frame.code.block(header));

/** A frame whose code stands nowhere yet: for looking at what was written before choosing its place. */
export const detached = (frame: Frame): Frame => writingTo(frame, new Code());
