/** The messages of DBMS_OUTPUT that nobody has read yet. */
export interface OutputBuffer {
  enabled: boolean;
  lines: string[];
  /** What PUT has written since the last end of line. */
  unfinished: string;
}

/** What lasts from one call on a session to the next. */
export interface SessionState {
  /** Global and module variables, by qualified name. */
  readonly variables: Map<string, unknown>;
  output: OutputBuffer;
}

export const emptyOutput = (enabled: boolean): OutputBuffer => ({ enabled, lines: [], unfinished: '' });

export const initialState = (): SessionState => ({ variables: new Map(), output: emptyOutput(true) });
