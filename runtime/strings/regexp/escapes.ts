// The escapes that stand for one character or for one of a class. They mean the same inside and outside a set.
import { type Scanner, untranslatable } from './scanner.js';

export const LINE_ENDS = '\\n\\v\\f\\r\\x85\\u2028\\u2029';
export const WORD = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\u200c\\u200d';

/** `members` can stand between JavaScript's square brackets. */
export interface CharacterClass {
  readonly members: string;
  readonly negated: boolean;
}

const CONTROLS: Readonly<Record<string, string>> = { a: '\x07', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t' };

function classMembers(name: string): string | undefined {
  const blank = '\\t\\p{Zs}';
  const graph = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}';
  return new Map([
    ['\\d', '\\p{Nd}'],
    ['\\h', blank],
    ['\\s', '\\p{White_Space}'],
    ['\\v', LINE_ENDS],
    ['\\w', WORD],
    ['alnum', '\\p{Alphabetic}\\p{Nd}'],
    ['alpha', '\\p{Alphabetic}'],
    ['ascii', '\\p{ASCII}'],
    ['blank', blank],
    ['cntrl', '\\p{Cc}'],
    ['digit', '\\p{Nd}'],
    ['graph', graph],
    ['lower', '\\p{Lowercase}'],
    ['print', `${graph}\\p{Zs}`],
    ['punct', '\\p{P}'],
    ['space', '\\p{White_Space}'],
    ['upper', '\\p{Uppercase}'],
    ['word', WORD],
    ['xdigit', '\\p{Nd}\\p{Hex_Digit}'],
  ]).get(name.toLowerCase());
}

function isKnownProperty(name: string): boolean {
  try {
    return /^[\w=]+$/.test(name) && new RegExp(`\\p{${name}}`, 'u').unicode;
  } catch {
    return false;
  }
}

/** A POSIX class or a Unicode property. */
export function namedClass(name: string, negated: boolean): CharacterClass {
  const bare = name.replace(/^Is/, '');
  const property = [bare, `Script=${bare}`].find(isKnownProperty);
  const members = classMembers(bare) ?? (property && `\\p{${property}}`);
  return members ? { members, negated } : untranslatable(`the property ${name}`);
}

export const classSource = ({ members, negated }: CharacterClass): string => `[${negated ? '^' : ''}${members}]`;

export const characterSource = (text: string): string =>
  text.replace(/[^\w ]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);

/** The text between `\Q` and `\E`, if it comes next. */
export const readQuoted = (scanner: Scanner): string | undefined => scanner.take(/\\Q(.*?)(?:\\E|$)/sy)?.[1];

function readCode(scanner: Scanner): number | undefined {
  const hex = scanner.take(/x\{[\da-fA-F]{1,6}\}|x[\da-fA-F]{1,2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y)?.[0];
  if (hex) return Number.parseInt(hex.replace(/^.\{?/, ''), 16);
  const octal = scanner.take(/0([0-3][0-7]{2}|[0-7]{1,2})/y)?.[1];
  if (octal) return Number.parseInt(octal, 8);
  return scanner.take(/c/y) ? scanner.character().charCodeAt(0) & 0x1f : undefined;
}

/** Reads what follows a backslash. */
export function readEscape(scanner: Scanner): string | CharacterClass {
  const [, p, property] = scanner.take(/([pP])\{([^}]*)\}/y) ?? [];
  if (property !== undefined) return namedClass(property, p === 'P');

  const code = readCode(scanner);
  if (code !== undefined) {
    if (code >= 0xd800 && code < 0xe000) untranslatable('the escape of a surrogate');
    return code > 0x10ffff ? scanner.invalid('it names a code point past 10FFFF') : String.fromCodePoint(code);
  }

  const letter = scanner.character();
  if ('NGX'.includes(letter)) untranslatable(`\\${letter}`);
  if ('pPxuU0'.includes(letter)) scanner.invalid(`\\${letter} is incomplete`);
  const members = classMembers(`\\${letter}`);
  return members ? { members, negated: letter < 'a' } : (CONTROLS[letter] ?? letter);
}
