import type { Span } from '../syntax/source.js';
import type { Js } from './js.js';

export interface Line {
  readonly text: string;
  readonly depth: number;
  readonly span: Span | undefined;
  /** The rest of the line from `offset`, where that comes from other SQL. */
  readonly part?: { readonly offset: number; readonly span: Span } | undefined;
}

type Item = string | { readonly code: Code; readonly indent: number };

/** Lines of JavaScript. A part that was added stays open, so a declaration can be put above code written earlier. */
export class Code {
  readonly #items: Item[] = [];
  /** The SQL that these lines come from. Parts inherit it. */
  readonly #span: Span | undefined;
  /** By the position of the line among the items. */
  #parts: Map<number, Line['part']> | undefined;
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

  /** Adds `declaration = { ... };` with one property to a line. The keys are identifiers. */
  object(declaration: string, entries: Iterable<readonly [key: string, value: Js]>): void {
    const body = this.block(`${declaration} =`, new Code(), '};');
    for (const [key, value] of entries) body.line(`${key}: ${value.text},`);
  }

  /** Continues the block that was added last, as `else` and `catch` do. */
  continueBlock(header: string, body = new Code()): Code {
    this.#items.pop();
    return this.block(`} ${header}`, body);
  }

  /** Says that the header of the block that was added last comes from `span`, starting at its last `text`. */
  locateInHeader(text: string, span: Span): void {
    const position = this.#items.length - 3;
    const header = this.#items[position];
    this.#parts ??= new Map();
    if (typeof header === 'string') this.#parts.set(position, { offset: header.lastIndexOf(text), span });
  }

  /** The same lines, coming from no SQL. */
  unmapped(): Code {
    const code = new Code();
    for (const { text, depth } of this.collect()) code.append(new Code(), depth).line(text);
    return code;
  }

  collect(lines: Line[] = [], depth = 0, inherited?: Span): Line[] {
    const span = this.#span ?? inherited;
    for (const [position, item] of this.#items.entries()) {
      if (typeof item === 'string') lines.push({ text: item, depth, span, part: this.#parts?.get(position) });
      else item.code.collect(lines, depth + item.indent, span);
    }
    return lines;
  }
}
