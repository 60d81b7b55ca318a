// The format strings of VARCHAR_FORMAT and TIMESTAMP_FORMAT.
import { badFormat } from './faults.js';

/** Longer elements come before those that they start with. */
const TOKEN =
  /[-./,';: ]+|"[^"]*"|[AP]\.M\.|[AP]M|CC|DAY|DDD|DD|DY|D|FF(?:1[0-2]|[1-9])?|HH(?:12|24)?|ID|IW|IY{0,3}|J|MI|MM|MONTH|MON|MS|NNNNNN|Q|RRRR|RR|SSSSS|SS|US|WW|W|Y{1,4}/giy;

export interface FormatToken {
  /** As written, since the case of a name's element gives the case of the name. Without the quotes of quoted text. */
  readonly text: string;
  /** In upper case and without synonyms. Undefined for separators and quoted text. */
  readonly element: string | undefined;
}

const SYNONYMS: Readonly<Partial<Record<string, string>>> = {
  PM: 'AM',
  'P.M.': 'A.M.',
  HH: 'HH12',
  FF: 'FF6',
  NNNNNN: 'FF6',
  US: 'FF6',
  MS: 'FF3',
};

function tokenOf(text: string): FormatToken {
  if (text.startsWith('"')) return { text: text.slice(1, -1), element: undefined };
  const upper = text.toUpperCase();
  return { text, element: /^[A-Z]/.test(upper) ? (SYNONYMS[upper] ?? upper) : undefined };
}

const KEPT_FORMATS = 100;
let known: Map<string, readonly FormatToken[]> | undefined;

export function formatTokens(format: string): readonly FormatToken[] {
  if (known === undefined || known.size > KEPT_FORMATS) known = new Map();
  let tokens = known.get(format);
  if (tokens === undefined) {
    const trimmed = format.trim();
    const texts = trimmed.match(TOKEN) ?? [];
    if (texts.join('') !== trimmed) badFormat(format);
    tokens = texts.map(tokenOf);
    known.set(format, tokens);
  }
  return tokens;
}
