/** V8 keeps an array of this length compact. Beyond it a process is likely to die before it can report anything. */
export const MAX_ELEMENTS = 30_000_000;

/** What the runtime knows about an ordinary array type. */
export interface ArrayShape {
  readonly name: string;
  readonly maximum: number;
  /** The most elements that fit in memory, where that is below `maximum`. */
  readonly capacity?: number;
}

/** The limit for an associative array, just below that of a `Map` in V8. */
export const MAX_ENTRIES = 16_000_000;
