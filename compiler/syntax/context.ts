import { misplacedInto, nameTooLong, tooComplex, undefinedPlaceholder } from '../diagnostics/catalogue/syntax.js';
import type { Problem } from '../diagnostics/problem.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type * as Ast from './ast/index.js';
import { findTooDeep } from './depth.js';
import { invalidStatement } from './invalid.js';
import { MAX_NAME_LENGTH, MAX_NESTING, MAX_VISITS } from './limits.js';
import { describeFailure, type Failure, type Fault } from './messages.js';
import { resumeInBody, resumeInScript } from './recovery.js';
import type { SourceFile, Span } from './source.js';
import { type Range, TokenReader } from './token-reader.js';
import type { Token } from './tokens.js';

/** The state of one parse: its faults, its depth and where it goes on after an error. */
export class ParseContext extends TokenReader {
  readonly #reporter: Reporter;
  /** Faults in text that did parse. Each makes the innermost statement around it invalid. */
  #pending: (Fault & { readonly into?: readonly Ast.Target[] })[] = [];
  readonly #unbuildable = new Map<number, Ast.Unbuildable>();
  readonly #placeholders = new Set<string>();
  readonly #markers = new Map<number, number>();
  readonly #visits: Uint8Array;
  #depth = 0;
  #tooDeepAt: number | undefined;
  #lastFaultyStatement = -1;
  #resumeAt = 0;

  constructor(file: SourceFile, tokens: readonly Token[], reporter: Reporter) {
    super(file, tokens);
    this.#reporter = reporter;
    this.#visits = new Uint8Array(tokens.length);
  }

  identifier(position: number): Ast.Identifier {
    const identifier = this.name(position);
    const { name, span } = identifier;
    if (name.length > MAX_NAME_LENGTH) this.reject(span, nameTooLong(name.length, MAX_NAME_LENGTH));
    return identifier;
  }

  beginStatement(position: number): true {
    this.statementStart = position;
    this.#markers.clear();
    this.#pending = [];
    this.#tooDeepAt = undefined;
    return true;
  }

  markerIndex(position: number): number {
    const index = this.#markers.get(position) ?? this.#markers.size;
    this.#markers.set(position, index);
    return index;
  }

  enter(position: number, cost: number): boolean {
    if (this.#depth + cost > MAX_NESTING) this.#tooDeepAt ??= position;
    const visits = this.#visits[position] ?? 0;
    if (this.#tooDeepAt !== undefined || visits >= MAX_VISITS) return false;
    this.#visits[position] = visits + 1;
    this.#depth += cost;
    return true;
  }

  leave(cost: number): true {
    this.#depth -= cost;
    return true;
  }

  /** Makes the statement being read invalid. */
  reject(span: Span, problem: Problem): void {
    this.#pending.push({ span, problem });
  }

  /** Reports a fault that leaves the statements around it worth checking, and gives a node that marks it. */
  flag(span: Span, problem: Problem): Ast.Invalid {
    this.#reporter.report(span, problem);
    return { kind: 'invalid', mentions: new Set(), span };
  }

  noteUnbuildable(feature: string, span: Span): void {
    this.#unbuildable.set(span.start, { feature, span });
  }

  get unbuildable(): Ast.Unbuildable[] {
    return [...this.#unbuildable.values()];
  }

  noteInto(into: readonly Ast.Target[], span: Span): void {
    this.#pending.push({ span, problem: misplacedInto(), into });
  }

  queryStatement(query: Ast.Query, span: Span): Ast.Statement {
    const index = this.#pending.findIndex((fault) => fault.into && fault.span.start >= span.start);
    const targets = index < 0 ? undefined : this.#pending.splice(index, 1)[0]?.into;
    return targets ? { kind: 'selectInto', query, targets, span } : { kind: 'queryStatement', query, span };
  }

  accept<Node>(node: Node, range: Range): Node | Ast.Statement {
    const fault = this.#pending.length > 0 ? this.#takePending(range.start) : undefined;
    if (!fault) return node;
    this.#reporter.report(fault.span, fault.problem);
    return this.invalid(range);
  }

  acceptInScript(statement: Ast.Statement, range: Range): Ast.Statement {
    const tooDeep = findTooDeep(statement);
    if (tooDeep) this.reject(tooDeep, tooComplex());
    return this.accept(statement, range);
  }

  invalid(range: Range): Ast.Statement {
    return invalidStatement(this, range);
  }

  recoverInBody(start: number, failure: Failure): boolean {
    // Too deep a statement is given up whole, or each level would fail in turn.
    if (this.#tooDeepAt !== undefined) return false;
    this.#reportFailure(start, failure);
    this.#resumeAt = Math.max(start + 1, resumeInBody(this.tokens, start, failure.position));
    return true;
  }

  recoverInScript(start: number, failure: Failure): boolean {
    if (start > 0 && start >= this.tokens.length) return false;
    if (this.#tooDeepAt === undefined) this.#reportFailure(start, failure);
    else this.#reporter.report(this.span({ start: this.#tooDeepAt, end: this.#tooDeepAt + 1 }), tooComplex());
    this.#resumeAt = resumeInScript(this.tokens, start, failure.position);
    return true;
  }

  /** Whether an error made the statement end too early, as when `END;` stands for `END IF;`. */
  hasRemains(position: number): boolean {
    return this.isRecovering && resumeInScript(this.tokens, this.statementStart, position) > position;
  }

  /** Whether the script's statement has had a syntax error so far. */
  get isRecovering(): boolean {
    return this.#lastFaultyStatement > this.statementStart;
  }

  isSkipping(position: number): boolean {
    return position < this.#resumeAt;
  }

  #reportFailure(start: number, failure: Failure): void {
    this.#takePending(start);
    // After an error inside this statement, its own failure is most likely a consequence.
    if (this.#lastFaultyStatement > start) return;
    this.#lastFaultyStatement = start;
    const { span, problem } = describeFailure(this.file, this.tokens, failure);
    // A placeholder is one fault, however often the file uses it.
    if (this.#placeholders.has(problem.message)) return;
    if (problem.kind === undefinedPlaceholder.kind) this.#placeholders.add(problem.message);
    this.#reporter.report(span, problem);
  }

  /** Removes the faults from a token on, and gives the first. */
  #takePending(position: number): Fault | undefined {
    const offset = this.tokens[position]?.start ?? 0;
    const fault = this.#pending.find(({ span }) => span.start >= offset);
    this.#pending = this.#pending.filter(({ span }) => span.start < offset);
    return fault;
  }
}
