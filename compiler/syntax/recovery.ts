import { type Token, typeAt, wordSet } from './tokens.js';

const routineWords = wordSet('PROCEDURE FUNCTION TRIGGER');
const closerWords = wordSet('IF CASE LOOP REPEAT WHILE FOR');
/** The words that start a statement which can have a body. */
const scriptWords = wordSet('CREATE ALTER BEGIN');
const branchWords = wordSet('ELSE ELSEIF UNTIL');

const afterCreate = (tokens: readonly Token[], position: number): number =>
  position + (typeAt(tokens, position + 1) === 'OR' ? 3 : 1);

/** Whether a routine or a module's member starts a line here. No statement that is being skipped reaches past one. */
export function startsRoutine(tokens: readonly Token[], position: number): boolean {
  const token = tokens[position];
  if (!token?.startsLine) return false;
  if (token.type === 'ALTER') return typeAt(tokens, position + 1) === 'MODULE';
  return token.type === 'CREATE' && routineWords.has(typeAt(tokens, afterCreate(tokens, position)));
}

/** Follows the blocks, loops and CASEs that are open, without needing the text between them to be right. */
class Nesting {
  readonly #tokens: readonly Token[];
  readonly #open: string[] = [];

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
  }

  get isOutermost(): boolean {
    return this.#open.length === 0;
  }

  /** Takes in one token. False means an END that closes nothing that was opened here. */
  read(position: number): boolean {
    const at = (distance: number): string => typeAt(this.#tokens, position + distance);
    if (at(-1) === 'END' || at(-1) === '.' || (at(-1) === 'ROW' && at(-2) === 'AS')) return true;
    if (at(0) === 'END') return this.#close(closerWords.has(at(1)) ? at(1) : undefined);
    if (at(0) === ';') this.#leaveExpressions();
    else if (at(0) === 'CASE') this.#open.push(this.#startsStatement(at(-1)) ? 'CASE' : 'expression');
    else if (at(0) === 'FOR' ? this.#startsStatement(at(-1)) : opens(at)) this.#open.push(at(0));
    return true;
  }

  #startsStatement(previous: string): boolean {
    return this.#open.at(-1) !== 'expression' && /^(?:[;:]|THEN|ELSE|DO|LOOP|REPEAT|BEGIN|ATOMIC|)$/.test(previous);
  }

  #leaveExpressions(): void {
    while (this.#open.at(-1) === 'expression') this.#open.pop();
  }

  #close(opener: string | undefined): boolean {
    const index =
      this.#open.at(-1) === 'expression' ? this.#open.length - 1 : this.#open.lastIndexOf(opener ?? 'BEGIN');
    // A loop that is closed by the wrong word still ends there.
    if (index < 0) return opener !== undefined && this.#open.pop() !== undefined;
    this.#open.length = index;
    return true;
  }
}

function opens(at: (distance: number) => string): boolean {
  switch (at(0)) {
    case 'BEGIN':
    case 'WHILE':
      return true;
    case 'LOOP':
      return at(1) !== ':' && at(1) !== ';';
    case 'REPEAT':
      return at(1) !== '(';
    case 'IF':
      return (
        !/^(?:TABLE|VIEW|INDEX|PROCEDURE|FUNCTION|TRIGGER|SEQUENCE|TYPE|ALIAS|VARIABLE)$/.test(at(-1)) && at(2) !== ';'
      );
    default:
      return false;
  }
}

/** Where to go on after a faulty statement in a body: past its semicolon, or at the word that ends the body. */
export function resumeInBody(tokens: readonly Token[], start: number, failure: number): number {
  const nesting = new Nesting(tokens);
  for (let position = start; position < tokens.length; position++) {
    const type = typeAt(tokens, position);
    if (type === '<end>' || (position > start && startsRoutine(tokens, position))) return position;
    if (!nesting.read(position)) return position;
    if (!nesting.isOutermost) continue;
    if (type === ';') return position + 1;
    if (position === failure && position > start && branchWords.has(type)) return position;
  }
  return tokens.length;
}

/** Where to go on after a faulty statement in a script: at its terminator. */
export function resumeInScript(tokens: readonly Token[], start: number, failure: number): number {
  const nesting = new Nesting(tokens);
  const canNest = mayHaveBody(tokens, start);
  let terminator: number | undefined;
  let position = start + 1;
  nesting.read(start);
  for (; position < tokens.length && !startsRoutine(tokens, position); position++) {
    const type = typeAt(tokens, position);
    if (type === '<end>') return position;
    // An END too many shows that the semicolons so far were inside the body.
    if (!nesting.read(position)) terminator = undefined;
    if (type !== ';' || position < failure) continue;
    if (!canNest) return position;
    if (nesting.isOutermost) terminator ??= position;
    if (terminator !== undefined && scriptWords.has(typeAt(tokens, position + 1))) break;
  }
  return terminator ?? position;
}

/** The second word counts too, in case the first is misspelt. */
function mayHaveBody(tokens: readonly Token[], start: number): boolean {
  const second = typeAt(tokens, start + 1);
  return (
    scriptWords.has(typeAt(tokens, second === ':' ? start + 2 : start)) ||
    routineWords.has(second) ||
    second === 'OR' ||
    second === 'MODULE'
  );
}
