import type { Column } from '../ir/index.js';
import { Code } from './code.js';
import type { Value } from './expressions/value.js';
import type { ModuleScope } from './module-scope.js';
import type { Names } from './names.js';
import type { RoutineScope } from './routine-scope.js';
import type { Flow } from './statements/flow.js';

/** Where the emitter stands. Frames are copied with changes, never changed. */
export interface Frame {
  readonly code: Code;
  readonly module: ModuleScope;
  readonly routine: RoutineScope;
  /** The identifiers of the function being written. */
  readonly names: Names;
  /** What each column reads as. An entry is replaced whenever the column is bound again. */
  readonly columns: Map<Column, Value>;
  readonly flow: Flow;
  /** The statement will look at the warnings of its expressions, so calls must not disturb them. */
  readonly watchesWarnings: boolean;
}

export const writingTo = (frame: Frame, code: Code): Frame => ({ ...frame, code });

/** A frame for the body of `header { ... }`. */
export const inBlock = (frame: Frame, header: string): Frame => writingTo(frame, frame.code.block(header));

/** A frame whose code stands nowhere yet: for looking at what was written before choosing its place. */
export const detached = (frame: Frame): Frame => writingTo(frame, new Code());
