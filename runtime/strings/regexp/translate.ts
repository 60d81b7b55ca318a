// Translates ICU's regular expressions, which Db2 uses, to JavaScript's with the `u` flag.
import { AT_CHARACTER, anchorSource } from './anchors.js';
import { characterSource, classSource, LINE_ENDS, readEscape, readQuoted } from './escapes.js';
import { Scanner, untranslatable } from './scanner.js';
import { readSet } from './sets.js';

/** The letters i, m, s and x that are in force. */
type Modes = string;

/** Groups are named, since those that stand in for atomic groups would shift the numbers. */
export const groupName = (group: number): string => `g${group}`;

/** What is sure to have matched up to some point of the pattern. */
interface Progress {
  /** A reference to any other group fails in ICU, but succeeds in JavaScript. */
  readonly groups: readonly number[];
  readonly characters: number;
}

export class Translation {
  readonly source: string;
  groupCount = 0;
  readonly groupsByName = new Map<string, number>();
  /** Groups in a repetition, where ICU keeps an earlier or empty round that JavaScript drops. */
  readonly unreadableGroups = new Set<number>();
  modes: Modes;
  readonly #scanner: Scanner;
  #sure: Progress = { groups: [], characters: 0 };
  /** How many choices so far try an empty match before a longer one. */
  #emptyFirstCount = 0;
  #atomicCount = 0;
  #lookingBehind = false;

  constructor(pattern: string, modes: Modes) {
    this.#scanner = new Scanner(pattern);
    const [, on = '', off = ''] = this.#scanner.take(/\(\?([imsx]*)(?:-([imsx]*))?\)/y) ?? [];
    this.modes = changeModes(modes, on, off);
    const source = this.#alternatives();
    this.source = this.#sure.characters > 0 ? source : `${AT_CHARACTER}(?:${source})`;
    if (!this.#scanner.done) this.#scanner.invalid('a ) has no (');
  }

  #alternatives(): string {
    const before = this.#sure;
    const branches = [this.#sequence()];
    while (this.#scanner.take(/\|/y)) {
      const fewest = this.#sure.characters;
      if (fewest === before.characters) this.#emptyFirstCount++;
      this.#sure = before;
      branches.push(this.#sequence());
      this.#sure = { groups: before.groups, characters: Math.min(fewest, this.#sure.characters) };
    }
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
        source += characters
          .slice(0, -1)
          .map((each) => this.#one(each))
          .join('');
        source += this.#quantified(() => this.#one(characters.at(-1) ?? ''));
      }
    }
    return source;
  }

  #skipIgnored(): void {
    do if (this.modes.includes('x')) this.#scanner.skipLayout();
    while (this.#scanner.take(/\(\?#[^)]*\)/y));
  }

  #quantified(readAtom: () => string): string {
    const [before, groupsBefore, emptyFirstBefore] = [this.#sure, this.groupCount, this.#emptyFirstCount];
    const atom = readAtom();
    this.#skipIgnored();
    const quantifier = this.#scanner.take(/[*+?]|\{\d+(?:,\d*)?\}/y)?.[0];
    if (quantifier === undefined) return atom;
    this.#skipIgnored();
    const manner = this.#scanner.take(/[?+]/y)?.[0] ?? '';

    // JavaScript rejects a round that matches nothing, and ICU accepts it.
    const canBeEmpty = this.#sure.characters === before.characters;
    if (quantifier !== '?') {
      if (canBeEmpty && this.#emptyFirstCount > emptyFirstBefore) untranslatable('repeating what prefers to be empty');
      this.#hideGroups(groupsBefore + 1, canBeEmpty);
    }
    if (/^[*?]|^\{0+\D/.test(quantifier)) {
      this.#sure = before;
      if (manner === '?') this.#emptyFirstCount++;
    }
    const isOptional = quantifier === '?' && canBeEmpty;
    if (manner === '?') return isOptional ? `(?:|${atom})` : `(?:${atom})${quantifier}?`;
    const greedy = isOptional ? `(?:${atom}|)` : `(?:${atom})${quantifier}`;
    return manner === '+' ? this.#atomic(greedy) : greedy;
  }

  #hideGroups(first: number, all: boolean): void {
    for (let group = first; group <= this.groupCount; group++) {
      if (all || !this.#sure.groups.includes(group)) this.unreadableGroups.add(group);
    }
  }

  /** Notes that the source matches a character. */
  #one(source: string): string {
    this.#sure = { ...this.#sure, characters: this.#sure.characters + 1 };
    return source;
  }

  /** One character of a set, where a CR LF pair counts as one. */
  #orCrLf(set: string): string {
    return this.#one(`(?:\\r\\n|${this.#lookingBehind ? '' : '(?!\\r\\n)'}${set})`);
  }

  #atomic(source: string): string {
    if (this.#lookingBehind) untranslatable('an atomic group or possessive quantifier in a lookbehind');
    const name = `atomic${++this.#atomicCount}`;
    return `(?=(?<${name}>${source}))\\k<${name}>`;
  }

  #atom(): string {
    const scanner = this.#scanner;
    if (scanner.peek(/[*+?{}]/y)) scanner.invalid(`${scanner.character()} has nothing to repeat`);
    if (scanner.peek(/\[/y)) return this.#one(readSet(scanner, this.modes.includes('x')));
    if (scanner.take(/\(/y)) return this.#parenthesized();
    if (scanner.take(/\./y)) return this.modes.includes('s') ? this.#orCrLf('[^]') : this.#one(`[^${LINE_ENDS}]`);
    if (scanner.take(/\\R/y)) return this.#orCrLf(`[${LINE_ENDS}]`);
    const anchor = scanner.take(/[$^]|\\[AbBzZ]/y)?.[0];
    if (anchor) return anchorSource(anchor, this.modes.includes('m'));
    if (!scanner.take(/\\/y)) return this.#one(characterSource(scanner.character()));
    if (scanner.peek(/[1-9k]/y)) return this.#backReference();
    const escaped = readEscape(scanner);
    return this.#one(typeof escaped === 'string' ? characterSource(escaped) : classSource(escaped));
  }

  #backReference(): string {
    const [, digits, name = ''] =
      this.#scanner.take(this.groupCount < 10 ? /(\d)|k<(\w+)>/y : /(\d\d?)|k<(\w+)>/y) ?? [];
    const group = digits
      ? Number(digits)
      : (this.groupsByName.get(name) ?? this.#scanner.invalid('\\k names no group'));
    if (this.#lookingBehind || !this.#sure.groups.includes(group) || this.unreadableGroups.has(group)) {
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
    this.#sure = { ...this.#sure, groups: [...this.#sure.groups, group] };
    return source;
  }

  #lookaround(look: string): string {
    const [before, wasLookingBehind] = [this.#sure, this.#lookingBehind];
    this.#lookingBehind = look.startsWith('<');
    const source = `(?${look}${this.#alternatives()})`;
    this.#lookingBehind = wasLookingBehind;
    this.#sure = look === '=' ? { ...before, groups: this.#sure.groups } : before;
    return source;
  }
}

const changeModes = (modes: Modes, on: string, off: string): Modes =>
  [...modes, ...on].filter((mode) => !off.includes(mode)).join('');
