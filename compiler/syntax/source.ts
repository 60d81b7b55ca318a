/** One-based, in UTF-16 units, as editors count. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A stretch of a source file, from `start` up to but not including `end`. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** The decoded text of one input. */
export class SourceFile {
  readonly path: string;
  readonly text: string;
  /** For a statement that was taken out of its file. */
  readonly #linesBefore: number;
  #lineStarts: readonly number[] | undefined;

  constructor(path: string, text: string, firstLine = 1) {
    this.#linesBefore = firstLine - 1;
    this.path = path;
    this.text = text;
  }

  positionAt(offset: number): Position {
    const starts = this.#findLineStarts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: this.#linesBefore + low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  lineText(line: number): string {
    const starts = this.#findLineStarts();
    const own = line - this.#linesBefore;
    return this.text.slice(starts[own - 1], starts[own]).replace(/[\r\n]+$/, '');
  }

  #findLineStarts(): readonly number[] {
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    return this.#lineStarts;
  }
}

export const lineOf = (span: Span): number => span.file.positionAt(span.start).line;

export const textOf = (span: Span): string => span.file.text.slice(span.start, span.end);
