import { unreadableSource } from '../diagnostics/catalogue/syntax.js';
import type { Problem } from '../diagnostics/problem.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { isDds } from './dds/index.js';
import { MAX_SOURCE_SIZE } from './limits.js';
import { SourceFile } from './source.js';
import { decode } from './text/decode.js';
import { fillPlaceholders } from './text/placeholders.js';
import { blankSequenceNumbers } from './text/sequence-numbers.js';

export interface Source {
  readonly path: string;
  readonly content: string | Uint8Array;
  /** It keeps the SET SCHEMA and SET PATH of the source that comes before it in natural order. */
  readonly continues?: boolean | undefined;
}

export interface SyntaxOptions {
  /** Holds until a directive in the file changes it. Detected if absent. */
  readonly terminator?: string;
  /** Such as `utf-8`, `windows-1250` or `ibm-273`. Detected if absent. */
  readonly encoding?: string;
  /** The values of build placeholders, by name. */
  readonly define?: Readonly<Record<string, string>>;
}

/** Decodes a source, blanks its sequence numbers and fills in its placeholders. One that is not text is reported, and reads as empty. */
export function readSource(
  { path, content }: Source,
  { encoding, define }: SyntaxOptions,
  reporter: Reporter,
): SourceFile {
  const refuse = (problem: Problem): SourceFile => {
    const file = new SourceFile(path, '');
    reporter.report({ file, start: 0, end: 0 }, problem);
    return file;
  };
  if (content.length > MAX_SOURCE_SIZE) {
    return refuse(
      unreadableSource(`This file is larger than ${MAX_SOURCE_SIZE / 2 ** 20} MiB`, 'Split it into several.'),
    );
  }
  const decoded = typeof content === 'string' ? content : decode(content, encoding);
  if (decoded === undefined) {
    const hint = 'Name one such as utf-8, utf-16le, windows-1252 or ibm-37.';
    return refuse(unreadableSource(`The encoding ${encoding} is not known`, hint));
  }
  // Git changes line ends on checkout, which must change neither a string constant nor the output.
  const text = withoutPadding(decoded).replaceAll('\r\n', '\n');
  if (isBinary(text))
    return refuse(unreadableSource('This file is not text', 'If it is, name its encoding with --encoding.'));
  // DDS has its own rules for what stands in each position of a line.
  const code = isDds(path) ? text : blankSequenceNumbers(text);
  return new SourceFile(path, define ? fillPlaceholders(code, define) : code);
}

/** Drops a byte order mark, and the NULs or Ctrl-Z with which some transfers end a file. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  return end === 0 ? text : text.slice(text.startsWith('\ufeff') ? 1 : 0, end);
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, 4096);
  const controls = sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  return controls > Math.max(2, sample.length / 50);
}
