import { showValue } from '../../boundary/faults.js';
import { raise } from '../../conditions/raise.js';
import { INVALID_FLAGS, INVALID_PATTERN, INVALID_REPLACEMENT, invalidArgument } from '../faults.js';
import { untranslatable } from './scanner.js';
import { groupName, Translation } from './translate.js';

export interface CompiledPattern {
  readonly flags: string;
  readonly regexp: RegExp;
  readonly translation: Translation;
}

const CACHE_SIZE = 256;

let cache: Map<string, CompiledPattern> | undefined;

function modesOf(flags: string): string {
  if (!/^[cimnsx ]*$/.test(flags) || (flags.includes('c') && flags.includes('i'))) {
    raise(INVALID_FLAGS, `The flags ${showValue(flags)} are not valid: use c or i, and m, n, s or x`);
  }
  return flags.replaceAll('n', 's');
}

function build(pattern: string, flags: string): CompiledPattern {
  const translation = new Translation(pattern, modesOf(flags));
  try {
    const regexp = new RegExp(translation.source, translation.modes.includes('i') ? 'giu' : 'gu');
    return { flags, regexp, translation };
  } catch {
    return raise(INVALID_PATTERN, `The regular expression ${showValue(pattern)} is not valid`);
  }
}

export function compilePattern(pattern: string, flags: string): CompiledPattern {
  cache ??= new Map();
  const key = flags === '' ? pattern : `${flags}/${pattern}`;
  const known = cache.get(key);
  if (known?.flags === flags) return known;
  if (cache.size >= CACHE_SIZE) cache.clear();
  const compiled = build(pattern, flags);
  cache.set(key, compiled);
  return compiled;
}

export function checkGroup({ translation }: CompiledPattern, group: number): void {
  if (group < 0 || group > translation.groupCount) invalidArgument(`The regular expression has no group ${group}`);
  if (translation.unreadableGroups.has(group))
    untranslatable('reading a group that a repetition may skip or leave empty');
}

/** The text of a group, or undefined if it took no part in the match. */
export const groupText = (match: RegExpExecArray, group: number): string | undefined =>
  group === 0 ? match[0] : match.groups?.[groupName(group)];

/** Splits a replacement into its text and the numbers of the groups that `$n` and `\n` name. */
export function parseReplacement(replacement: string, compiled: CompiledPattern): (string | number)[] {
  return Array.from(replacement.matchAll(/[$\\](\d)|\\(.)|([^$\\]+)|./gs), ([, digit, escaped, text]) => {
    const literal = escaped ?? text;
    if (literal !== undefined) return literal;
    if (digit === undefined || Number(digit) > compiled.translation.groupCount) {
      raise(
        INVALID_REPLACEMENT,
        `In ${showValue(replacement)}, a $ or \\ names no group: write \\$ or \\\\ for itself`,
      );
    }
    checkGroup(compiled, Number(digit));
    return Number(digit);
  });
}
