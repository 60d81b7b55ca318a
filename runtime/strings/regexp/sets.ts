// ICU's sets may nest, intersect and subtract. Lookaheads express that; a plain set stays a plain set.
import { type CharacterClass, characterSource, classSource, namedClass, readEscape, readQuoted } from './escapes.js';
import { type Scanner, untranslatable } from './scanner.js';

/** The members that fit in one pair of brackets, and the patterns of those that do not. */
interface Union {
  members: string;
  readonly others: string[];
}

function readPosixClass(scanner: Scanner): CharacterClass | undefined {
  const [, negation, name] = scanner.take(/\[:(\^?)([\w=]+):\]/y) ?? [];
  return name === undefined ? undefined : namedClass(name, negation === '^');
}

function addClass(union: Union, added: CharacterClass): void {
  if (added.negated) union.others.push(classSource(added));
  else union.members += added.members;
}

const readOne = (scanner: Scanner): string | CharacterClass =>
  scanner.take(/\\/y) ? readEscape(scanner) : scanner.character();

function addRange(union: Union, scanner: Scanner, extended: boolean): void {
  const low = readOne(scanner);
  if (typeof low !== 'string') {
    addClass(union, low);
    return;
  }
  union.members += characterSource(low);
  if (!scanner.take(extended ? /\s*-\s*(?![-[\]\s])/y : /-(?![-[\]])/y)) return;
  const high = readOne(scanner);
  if (typeof high !== 'string' || (high.codePointAt(0) ?? 0) < (low.codePointAt(0) ?? 0)) {
    scanner.invalid('a range in a set is out of order');
  }
  union.members += `-${characterSource(high)}`;
}

function addMember(union: Union, scanner: Scanner, extended: boolean): void {
  const quoted = readQuoted(scanner);
  const posix = quoted === undefined ? readPosixClass(scanner) : undefined;
  if (quoted !== undefined) union.members += characterSource(quoted);
  else if (posix) addClass(union, posix);
  else if (scanner.peek(/\[/y)) union.others.push(readSet(scanner, extended));
  else if (scanner.peek(/(?<=[\]}])[-&](?:\[|\\[pP])/y)) untranslatable('a single - or & between sets');
  else addRange(union, scanner, extended);
}

/** A `]` that comes first is a member. */
function readUnion(scanner: Scanner, extended: boolean): Union {
  const union: Union = { members: '', others: [] };
  if (extended) scanner.skipLayout();
  do {
    addMember(union, scanner, extended);
    if (extended) scanner.skipLayout();
  } while (!scanner.peek(/\]|(?:&&|--)(?!\])/y));
  return union;
}

// Inside a lookahead, overlapping alternatives cannot be retried.
const unionSource = ({ members, others }: Union): string =>
  others.length === 0 ? `[${members}]` : `(?:(?=[${members}]|${others.join('|')})[^])`;

/** Reads a set from its `[`, and gives a pattern that matches one character. */
export function readSet(scanner: Scanner, extended: boolean): string {
  const posix = readPosixClass(scanner);
  if (posix) return classSource(posix);

  const negated = scanner.take(/\[(\^?)/y)?.[1] === '^';
  const first = readUnion(scanner, extended);
  if (first.others.length === 0 && scanner.take(/\]/y)) return classSource({ members: first.members, negated });

  let source = unionSource(first);
  while (!scanner.take(/\]/y)) {
    const test = scanner.take(/&&|--/y)?.[0] === '&&' ? '=' : '!';
    source = `(?:(?${test}${unionSource(readUnion(scanner, extended))})${source})`;
  }
  return negated ? `(?:(?!${source})[^])` : source;
}
