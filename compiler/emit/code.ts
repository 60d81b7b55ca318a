import type { Span } from '../syntax/source.js';

export interface Line {
  readonly text: string;
  readonly depth: number;
  readonly span: Span | undefined;
}

type Item = string | { readonly code: Code; readonly indent: number };

/** Lines of JavaScript. A part that was added stays open, so a declaration can be put above code written earlier. */
export class Code {
  readonly #items: Item[] = [];
  /** The SQL that these lines come from. Parts inherit it. */
  readonly #span: Span | undefined;
  #isReserved = false;

  constructor(span?: Span) {
    this.#span = span;
  }

  get isEmpty(): boolean {
    return !this.#isReserved && this.#items.every((item) => typeof item !== 'string' && item.code.isEmpty);
  }

  line(text: string): void {
    this.#items.push(text);
  }

  append(code: Code, indent = 0): Code {
    this.#items.push({ code, indent });
    return code;
  }

  /** Adds a part at the same depth. */
  section(span?: Span): Code {
    return this.append(new Code(span));
  }

  /** Adds a part that may be filled later, so that the code around it is laid out as if it had been. */
  reserve(): Code {
    const code = this.section();
    code.#isReserved = true;
    return code;
  }

  /** Adds `header {`, a part for the body, and `footer`. */
  block(header: string, body = new Code(), footer = '}'): Code {
    this.line(header === '' ? '{' : `${header} {`);
    this.append(body, 1);
    this.line(footer);
    return body;
  }

  /** Continues the block that was added last, as `else` and `catch` do. */
  continueBlock(header: string, body = new Code()): Code {
    this.#items.pop();
    return this.block(`} ${header}`, body);
  }

  collect(lines: Line[] = [], depth = 0, inherited?: Span): Line[] {
    const span = this.#span ?? inherited;
    for (const item of this.#items) {
      if (typeof item === 'string') lines.push({ text: item, depth, span });
      else item.code.collect(lines, depth + item.indent, span);
    }
    return lines;
  }
}
