// A coverage tool counts the functions, statements and branches of JavaScript that its source map leads somewhere. Ours
// do not match the SQL: they hold null tests, and repeat or omit handlers. So a build for coverage maps none of them.
// It calls a probe in each place that counts: an empty function that holds one mapped thing of the right kind.
import type { Block, Case, If, Routine, RoutineDefinition, Statement } from '../ir/index.js';
import { walkStatements } from '../ir/walk.js';
import type { Span } from '../syntax/source.js';
import { Code } from './code.js';
import { Names } from './names.js';

/** `text` starts where `span` does, and `last` ends where it ends. A source map says nothing about ends. */
function writeMapped(text: string, last: string, span: Span, code: Code): void {
  code.section(span).line(text);
  code.section({ ...span, start: Math.max(span.start, span.end - 1) }).line(last);
}

function statementProbe(span: Span, code: Code): void {
  writeMapped('void', '0;', span, code.block('() =>', new Code(), '},'));
}

/** A default parameter is the one kind of branch that has a single arm. */
function branchProbe(span: Span, code: Code): void {
  code.line('(');
  writeMapped('taken = void', '0', span, code.append(new Code(), 1));
  code.line(') => {},');
}

const functionProbe = (routine: Routine) => (span: Span, code: Code) =>
  writeMapped(`function ${new Names().fresh(routine.spelling)}() {`, '},', span, code);

/** The checker makes these for a GOTO that enters a branch or a loop. */
const isOwnJump = (node: Statement): boolean => node.kind === 'goto' && node.label.name === '';

const END_IF = /\bEND\s+IF(?=\W*$)/i;

/** Where to show that no test held. A CASE with no ELSE then raises an error, which is no branch of the user's. */
function placeOfElse({ otherwise, span }: If): Span | undefined {
  const [first] = otherwise;
  if (first) return first.span.start === span.start && !isOwnJump(first) ? undefined : first.span;
  const endIf = span.file.text.slice(span.start, span.end).search(END_IF);
  return { ...span, start: endIf < 0 ? span.end - 1 : span.start + endIf };
}

/** The probes of one module. */
export class Probes {
  readonly #name: string;
  readonly #list = new Code();
  readonly #byPlace = new Map<string, number>();
  readonly #bySubject = new Map<object, number>();

  constructor(name: string) {
    this.#name = name;
  }

  /** Adds probes for all that a routine holds, whether or not any code will be written for it. */
  addRoutine(definition: RoutineDefinition): void {
    const { routine, body } = definition;
    if (!routine.external) this.#addFunction(definition);
    walkStatements(body, {
      statement: (node) => this.#addStatement(node),
      // A view's or a column's CASE is copied into the routines of other files.
      expression: (node) => void (node.kind === 'case' && this.#addCase(node, routine)),
    });
  }

  /** Counts `subject`, if it has a probe: a statement, a list of statements, or the span of a CASE expression's arm. */
  count(subject: object | undefined, code: Code): void {
    const index = subject && this.#bySubject.get(subject);
    if (index !== undefined) code.line(`${this.#name}[${index}]();`);
  }

  declaration(): Code {
    const code = new Code();
    code.line('');
    code.line(`const ${this.#name} = [`);
    code.append(this.#list, 1);
    code.line('];');
    return code;
  }

  #addFunction({ routine, body }: RoutineDefinition): void {
    this.#add('function', body, routine.span, functionProbe(routine));
  }

  #addStatement(node: Statement): void {
    if (node.kind === 'block') this.#addBlock(node);
    // Of several that stand for one statement of the SQL, the first counts.
    else if (node.kind !== 'landing' && !isOwnJump(node) && !this.#byPlace.has(placeKey('statement', node.span)))
      this.#add('statement', node, node.span, statementProbe);
    if (node.kind === 'if') this.#addIf(node);
  }

  #addBlock({ procedures, handlers }: Block): void {
    for (const procedure of procedures) this.#addFunction(procedure);
    for (const { body, span } of handlers) this.#add('branch', body, span, branchProbe);
  }

  #addIf(node: If): void {
    const isLoopTest = node.branches.some(({ span, body }) => span === node.span && body.some(isOwnJump));
    if (isLoopTest) return;
    for (const { body, span } of node.branches) this.#add('branch', body, span, branchProbe);
    const span = placeOfElse(node);
    if (span) this.#add('else', node.otherwise, span, branchProbe);
  }

  #addCase(node: Case, routine: Routine): void {
    for (const { span } of [...node.branches, node]) {
      if (span?.file === routine.span.file) this.#add('branch', span, span, branchProbe);
    }
  }

  #add(kind: string, subject: object, span: Span, write: (span: Span, code: Code) => void): void {
    const key = placeKey(kind, span);
    const known = this.#byPlace.get(key);
    const index = known ?? this.#byPlace.size;
    if (known === undefined) write(span, this.#list);
    this.#byPlace.set(key, index);
    this.#bySubject.set(subject, index);
  }
}

const placeKey = (kind: string, { file, start, end }: Span): string => `${kind} ${start} ${end} ${file.path}`;
