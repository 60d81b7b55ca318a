// Guesses at the cause of a syntax error.
import { didYouMean } from '../diagnostics/suggest.js';
import { isReserved } from './keywords.js';
import { startsRoutine } from './recovery.js';
import { queryWords, type Token } from './tokens.js';

const habits = new Map([
  ['ELSIF', 'Db2 spells it ELSEIF.'],
  ['ENDIF', 'Db2 spells it END IF.'],
  ['==', 'Db2 compares with a single =.'],
  [']]', 'If this is || in another EBCDIC code page, name it, as in --encoding ibm-500.'],
  [':=', 'Db2 assigns with SET name = value.'],
]);

export function hintFor(
  text: string,
  tokens: readonly Token[],
  position: number,
  tried: readonly string[],
): string | undefined {
  const token = tokens[position];
  if (!token) return undefined;
  const spellings = [token.type, text.slice(token.start - 1, token.end), text.slice(token.start, token.end + 1)];
  const habit = spellings.map((spelling) => habits.get(spelling)).find(Boolean);
  if (habit) return habit;
  if (/^[‘’“”]$/.test(token.type)) return 'Replace the typographic quote with a plain one.';
  if (/^[AI]S$/.test(token.type) && tried.includes('LANGUAGE'))
    return 'This looks like PL/SQL, and sqlpl reads SQL PL.';
  if (!token.isWord) return undefined;
  const keywords = [
    ...tried.filter((name) => /^[A-Z]{3}/.test(name)),
    ...(tried.includes('a statement') ? queryWords : []),
  ];
  const meant = isReserved(token.type) ? undefined : didYouMean(token.type, keywords);
  if (meant) return meant;
  if (token.startsLine && !startsRoutine(tokens, position) && tried.includes(';'))
    return 'The statement above may lack its terminator.';
  return undefined;
}
