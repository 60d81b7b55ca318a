// Translates ICU's regular expressions, which Db2 uses, to JavaScript's with the `u` flag.
import { characterSource, classSource, LINE_ENDS, readEscape, readQuoted, WORD } from './escapes.js';
import { Scanner, untranslatable } from './scanner.js';
import { readSet } from './sets.js';

/** The letters i, m, s and x that are in force. */
type Modes = string;

/** Groups are named, since those that stand in for atomic groups would shift the numbers. */
export const groupName = (group: number): string => `g${group}`;

function anchorSource(anchor: string, multiline: boolean): string {
  const notInsideCrLf = '(?!(?<=\\r)\\n)';
  const [after, before] = [`(?<=[${WORD}])`, `(?=[${WORD}])`];
  const [notAfter, notBefore] = [`(?<![${WORD}])`, `(?![${WORD}])`];
  if (anchor === '\\b') return `(?:${after}${notBefore}|${notAfter}${before})`;
  if (anchor === '\\B') return `(?:${after}${before}|${notAfter}${notBefore})`;
  if (anchor === '\\z') return '$';
  if (anchor === '^' && multiline) return `(?:^|(?<=[${LINE_ENDS}])(?!$)${notInsideCrLf})`;
  if (anchor === '$' && multiline) return `(?=[${LINE_ENDS}]|$)${notInsideCrLf}`;
  return anchor === '^' || anchor === '\\A' ? '^' : `(?=(?:\\r\\n|[${LINE_ENDS}])?$)${notInsideCrLf}`;
}

/** One character of a set, where a CR LF pair counts as one. */
const withCrLf = (set: string): string => `(?:\\r\\n|(?!\\r\\n)${set})`;

export class Translation {
  readonly source: string;
  groupCount = 0;
  readonly groupsByName = new Map<string, number>();
  /** Groups that ICU keeps from an earlier round of a repetition, where JavaScript clears them. */
  readonly unreadableGroups = new Set<number>();
  modes: Modes;
  readonly #scanner: Scanner;
  /** Groups that are sure to have matched. A reference to any other fails in ICU, but succeeds in JavaScript. */
  #matched: readonly number[] = [];
  #atomicCount = 0;
  #lookingBehind = false;

  constructor(pattern: string, modes: Modes) {
    this.#scanner = new Scanner(pattern);
    const [, on = '', off = ''] = this.#scanner.take(/\(\?([imsx]*)(?:-([imsx]*))?\)/y) ?? [];
    this.modes = changeModes(modes, on, off);
    this.source = this.#alternatives();
    if (!this.#scanner.done) this.#scanner.invalid('a ) has no (');
  }

  #alternatives(): string {
    const before = this.#matched;
    const branches = [this.#sequence()];
    while (this.#scanner.take(/\|/y)) {
      this.#matched = before;
      branches.push(this.#sequence());
    }
    if (branches.length > 1) this.#matched = before;
    return branches.join('|');
  }

  #sequence(): string {
    let source = '';
    for (this.#skipIgnored(); !this.#scanner.peek(/[|)]|$/y); this.#skipIgnored()) {
      // A quantifier after \E repeats only the last character.
      const quoted = readQuoted(this.#scanner);
      if (quoted === undefined) source += this.#quantified(() => this.#atom());
      else if (quoted !== '') {
        const characters = [...quoted].map(characterSource);
        source += characters.slice(0, -1).join('') + this.#quantified(() => characters.at(-1) ?? '');
      }
    }
    return source;
  }

  #skipIgnored(): void {
    do if (this.modes.includes('x')) this.#scanner.skipLayout();
    while (this.#scanner.take(/\(\?#[^)]*\)/y));
  }

  #quantified(readAtom: () => string): string {
    const [matchedBefore, groupsBefore] = [this.#matched, this.groupCount];
    const atom = readAtom();
    this.#skipIgnored();
    const [, quantifier, manner] = this.#scanner.take(/([*+?]|\{\d+(?:,\d*)?\})([?+]?)/y) ?? [];
    if (quantifier === undefined) return atom;

    for (let group = groupsBefore + 1; group <= this.groupCount && quantifier !== '?'; group++) {
      if (!this.#matched.includes(group)) this.unreadableGroups.add(group);
    }
    if (/^[*?]|^\{0+\D/.test(quantifier)) this.#matched = matchedBefore;
    const repeated = `(?:${atom})${quantifier}`;
    return manner === '+' ? this.#atomic(repeated) : repeated + manner;
  }

  #atomic(source: string): string {
    if (this.#lookingBehind) untranslatable('an atomic group or possessive quantifier in a lookbehind');
    const name = `atomic${++this.#atomicCount}`;
    return `(?=(?<${name}>${source}))\\k<${name}>`;
  }

  #atom(): string {
    const scanner = this.#scanner;
    if (scanner.peek(/[*+?{}]/y)) scanner.invalid(`${scanner.character()} has nothing to repeat`);
    if (scanner.peek(/\[/y)) return readSet(scanner, this.modes.includes('x'));
    if (scanner.take(/\(/y)) return this.#parenthesized();
    if (scanner.take(/\./y)) return this.modes.includes('s') ? withCrLf('[^]') : `[^${LINE_ENDS}]`;
    if (scanner.take(/\\R/y)) return withCrLf(`[${LINE_ENDS}]`);
    const anchor = scanner.take(/[$^]|\\[AbBzZ]/y)?.[0];
    if (anchor) return anchorSource(anchor, this.modes.includes('m'));
    if (!scanner.take(/\\/y)) return characterSource(scanner.character());
    if (scanner.peek(/[1-9k]/y)) return this.#backReference();
    const escaped = readEscape(scanner);
    return typeof escaped === 'string' ? characterSource(escaped) : classSource(escaped);
  }

  #backReference(): string {
    const [, digits, name = ''] =
      this.#scanner.take(this.groupCount < 10 ? /(\d)|k<(\w+)>/y : /(\d\d?)|k<(\w+)>/y) ?? [];
    const group = digits
      ? Number(digits)
      : (this.groupsByName.get(name) ?? this.#scanner.invalid('\\k names no group'));
    if (this.#lookingBehind || !this.#matched.includes(group)) {
      untranslatable('a reference to a group that may not have matched');
    }
    return `\\k<${groupName(group)}>`;
  }

  #parenthesized(): string {
    const scanner = this.#scanner;
    const outerModes = this.modes;
    const [, on, off = '', end] = scanner.take(/\?([imsx]*)(?:-([imsx]*))?([:)])/y) ?? [];
    if (on !== undefined) {
      this.modes = changeModes(outerModes, on, off);
      if (this.modes.includes('i') !== outerModes.includes('i')) untranslatable('a change of case sensitivity midway');
      if (end === ')') return '';
    }
    const source = on === undefined ? this.#group() : `(?:${this.#alternatives()})`;
    if (!scanner.take(/\)/y)) scanner.invalid('a ( has no )');
    this.modes = outerModes;
    return source;
  }

  #group(): string {
    const scanner = this.#scanner;
    const look = scanner.take(/\?(<?[=!])/y)?.[1];
    if (look) return this.#lookaround(look);
    if (scanner.take(/\?>/y)) return this.#atomic(this.#alternatives());
    if (scanner.peek(/\?[\w-]*[wd]/y)) untranslatable('the flag w or d');

    const group = ++this.groupCount;
    const name = scanner.take(/\?<([a-z][a-z\d]*)>/iy)?.[1];
    if (name) this.groupsByName.set(name, group);
    const source = `(?<${groupName(group)}>${this.#alternatives()})`;
    this.#matched = [...this.#matched, group];
    return source;
  }

  #lookaround(look: string): string {
    const [matchedBefore, wasLookingBehind] = [this.#matched, this.#lookingBehind];
    this.#lookingBehind = look.startsWith('<');
    const source = `(?${look}${this.#alternatives()})`;
    this.#lookingBehind = wasLookingBehind;
    if (look.endsWith('!')) this.#matched = matchedBefore;
    return source;
  }
}

const changeModes = (modes: Modes, on: string, off: string): Modes =>
  [...modes, ...on].filter((mode) => !off.includes(mode)).join('');
