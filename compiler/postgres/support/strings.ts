// `units` is what a length counts, as in the runtime. Text in ASCII takes the short way.
import { foldCase, lowerCase, upperCase } from '../../../runtime/strings/index.js';
import { sqlString } from '../names.js';
import { inlined, procedural, raising } from './define.js';

const IS_ASCII = 'octet_length(value) = length(value)';

/** No character beyond this one has a case. */
const LAST_CASED = 0x1e943;

export const charactersUpTo = (last: number): string[] =>
  Array.from({ length: last }, (_, at) => String.fromCodePoint(at + 1));

/** Changes each character as `change` does. */
export function translation(
  value: string,
  characters: readonly string[],
  change: (character: string) => string,
): string {
  const changing = characters.filter((character) => change(character) !== character);
  return `translate(${value}, ${sqlString(changing.join(''))}, ${sqlString(changing.map(change).join(''))})`;
}

function caseSupport(): string[] {
  const cased = charactersUpTo(LAST_CASED).filter((each) => each > '\x7f' && /\p{Changes_When_Casemapped}/u.test(each));
  const define = (name: string, inAscii: string, change: (character: string) => string): string => {
    const changed = `${inAscii}(value COLLATE "C")`;
    return inlined(
      `${name}(value text)`,
      'text',
      `CASE WHEN ${IS_ASCII} THEN ${changed} ELSE ${translation(changed, cased, change)} END`,
    );
  };
  return [
    define('upper', 'upper', (character) => upperCase(character)),
    define('upper_single_byte', 'upper', (character) => upperCase(character, true)),
    define('lower', 'lower', lowerCase),
    define('fold_case', 'upper', foldCase),
  ];
}

const tooLong = (subject: string, size: string): string =>
  raising('state, code', `'${subject} is too long: its length is ' || ${size} || ', and at most ' || size || ' fits'`);

export const stringSupport = (): string[] => [
  inlined('text(value bpchar)', 'text', 'textin(bpcharout(value))'),
  inlined(
    'size(value text, units text)',
    'integer',
    `CASE WHEN units = 'octets' THEN octet_length(value) WHEN units = 'codeunits32' OR ${IS_ASCII} THEN length(value)
     ELSE length(regexp_replace(value, E'[\\U00010000-\\U0010FFFF]', '..', 'g')) END`,
  ),
  inlined('pad(value text, size integer, units text)', 'text', "value || repeat(' ', size - sqlpl.size(value, units))"),
  // As in Db2, each byte of a split character becomes a blank. Half of a surrogate pair becomes U+FFFD.
  procedural(
    'slice_wide(value text, low integer, high integer, units text)',
    'text',
    `RETURN (SELECT coalesce(string_agg(CASE WHEN stop - width >= low AND stop <= high THEN letter
       ELSE repeat(CASE units WHEN 'octets' THEN ' ' ELSE chr(65533) END, least(stop, high) - greatest(stop - width, low)) END,
       '' ORDER BY stop), '')
     FROM (SELECT letter, sqlpl.size(letter, units) width, (sum(sqlpl.size(letter, units)) OVER (ORDER BY place))::integer stop
       FROM unnest(string_to_array(left(value, high), NULL)) WITH ORDINALITY letters(letter, place)) measured
     WHERE stop > low AND stop - width < high);`,
  ),
  inlined(
    'slice(value text, start integer, size integer, units text)',
    'text',
    `CASE WHEN sqlpl.size(value, units) = length(value) THEN substr(value, start, size)
     ELSE sqlpl.slice_wide(value, start - 1, start - 1 + size, units) END`,
  ),
  inlined(
    'find(value text, part text, units text)',
    'integer',
    'CASE WHEN strpos(value, part) = 0 THEN 0 ELSE sqlpl.size(left(value, strpos(value, part) - 1), units) + 1 END',
  ),
  procedural(
    'text_too_long(value text, size integer, units text, state text, code integer)',
    'text',
    tooLong('A string', 'sqlpl.size(value, units)'),
  ),
  inlined(
    'fit_text(value text, size integer, units text, state text, code integer)',
    'text',
    `CASE WHEN octet_length(value) <= size THEN value
     WHEN state IS NULL OR sqlpl.size(rtrim(value), units) <= size THEN sqlpl.slice(value, 1, size, units)
     ELSE sqlpl.text_too_long(value, size, units, state, code) END`,
  ),
  procedural(
    'like_pattern(pattern text, mark text)',
    'text',
    `IF strpos(replace(replace(replace(pattern, mark || mark, ''), mark || '%', ''), mark || '_', ''), mark) > 0 THEN
     ${raising("'22025', -130", "'In ' || quote_literal(pattern) || ', ' || mark || ' must be followed by %, _ or itself'")}
     END IF; RETURN pattern;`,
  ),
  ...caseSupport(),

  inlined(
    'pad_bytes(value bytea, size integer, pad bytea)',
    'bytea',
    "rtrim(value, pad) || decode(repeat(encode(pad, 'hex'), size - length(rtrim(value, pad))), 'hex')",
  ),
  procedural(
    'bytes_too_long(value bytea, size integer, state text, code integer)',
    'bytea',
    tooLong('A binary string', 'length(value)'),
  ),
  inlined(
    'fit_bytes(value bytea, size integer, pad bytea, state text, code integer)',
    'bytea',
    `CASE WHEN state IS NULL OR length(rtrim(value, pad)) <= size THEN substr(value, 1, size)
     ELSE sqlpl.bytes_too_long(value, size, state, code) END`,
  ),
];
