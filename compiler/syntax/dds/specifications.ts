import type { Identifier } from '../ast/index.js';
import { identifier } from '../nodes.js';
import type { SourceFile, Span } from '../source.js';

/** One entry of a DDS source, with the keywords of the lines below it. */
export interface Specification {
  /** Position 17: R for a record format, K for a key, S and O for select and omit, J for a join. Empty for a field. */
  readonly level: string;
  readonly name: Identifier;
  readonly isReference: boolean;
  /** As written, because `+2` is relative to the referenced field. */
  readonly length: string;
  readonly dataType: string;
  readonly decimals: string;
  /** The parameters of each use of a keyword. Strings keep their quotes, and all else is in upper case. */
  readonly keywords: readonly Keyword[];
  readonly span: Span;
}

export interface Keyword {
  readonly name: string;
  readonly parameters: readonly string[];
}

export const parametersOf = (
  specification: Specification | undefined,
  keyword: string,
): readonly string[] | undefined => specification?.keywords.find(({ name }) => name === keyword)?.parameters;

/** The first entry has no name, and holds the keywords of the file. */
export function readSpecifications(file: SourceFile): Specification[] {
  const entries = [{ line: '', span: { file, start: 0, end: 0 }, keywords: '' }];
  const prefix = /^\d{12}/.test(file.text) ? 12 : 0;
  for (const { 0: whole, index } of file.text.matchAll(/.+/g)) {
    const line = whole.slice(prefix, prefix + 80).padEnd(80);
    if (line[6] === '*' || !line.slice(6).trim()) continue;
    const span = { file, start: index, end: index + whole.trimEnd().length };
    if (line.slice(6, 44).trim()) entries.push({ line: line.toUpperCase(), span, keywords: '' });
    const entry = entries.at(-1);
    if (entry) entry.keywords = continued(entry.keywords, line.slice(44).trimEnd());
  }
  return entries.map(({ line, span, keywords }) => {
    const positions = (first: number, last: number): string => line.slice(first - 1, last).trim();
    return {
      level: positions(7, 18),
      name: identifier(positions(19, 28), span),
      isReference: positions(29, 29) === 'R',
      length: positions(30, 34),
      dataType: positions(35, 35),
      decimals: positions(36, 37),
      keywords: readKeywords(keywords),
      span,
    };
  });
}

/** After `-` the text goes on at position 45, and after `+` at the first character that is not blank. */
function continued(text: string, next: string): string {
  if (text.endsWith('-')) return text.slice(0, -1) + next;
  return text.endsWith('+') ? text.slice(0, -1) + next.trimStart() : `${text} ${next}`;
}

function readKeywords(text: string): Keyword[] {
  return Array.from(text.matchAll(/(\w+)(?:\(((?:'[^']*'|[^')])*)\))?/g), ([, name = '', list = '']) => {
    const parameters = list.match(/X?(?:'[^']*')+|[^\s']+/gi) ?? [];
    return {
      name: name.toUpperCase(),
      parameters: parameters.map((item) => (item.startsWith("'") ? item : item.toUpperCase())),
    };
  });
}
