import { addSegment, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import type { Span } from '../syntax/source.js';
import type { Code, Line } from './code.js';

export interface OutputFile {
  readonly path: string;
  readonly text: string;
}

const INDENT = '  ';

// An error's stack names SQL lines at column 1. Vitest takes those for places in the generated module, and would map
// them a second time if a segment began there.
const FIRST_MAPPED_COLUMN = 2;

function mapLine({ text, depth, span, part }: Line, number: number, map: GenMapping): void {
  const indent = depth * INDENT.length;
  const mapFrom = (offset: number, { file, start }: Span): void => {
    const { line, column } = file.positionAt(start);
    addSegment(map, number, Math.max(indent + offset, FIRST_MAPPED_COLUMN), file.path, line - 1, column - 1);
    setSourceContent(map, file.path, file.text);
  };
  // A breakpoint on the end of a block would slide to whatever follows it.
  const endsBlock = depth > 0 && /^\}(?:$| else)/.test(text);
  if (!span) addSegment(map, number, 0);
  else if (!endsBlock) mapFrom(0, span);
  if (part) mapFrom(part.offset, part.span);
}

interface MapNames {
  readonly file?: string;
  /** Listed even if no line comes from it. Vite would replace a map with no source, and coverage count the JavaScript. */
  readonly source?: string | undefined;
}

/** A module's text, and a source map that leads each line to the SQL statement that it comes from. */
export function printCode(code: Code, { file, source }: MapNames): { text: string; map: string } {
  const map = new GenMapping({ file });
  if (source !== undefined) setSourceContent(map, source, null);
  const lines = code.collect().map((line, number) => {
    if (line.text === '') return '';
    mapLine(line, number, map);
    return INDENT.repeat(line.depth) + line.text;
  });
  return { text: `${lines.join('\n')}\n`, map: JSON.stringify(toEncodedMap(map)) };
}

export function printModule(path: string, code: Code): OutputFile[] {
  const { text, map } = printCode(code, { file: path });
  return [
    { path, text: `${text}//# sourceMappingURL=${path}.map\n` },
    { path: `${path}.map`, text: `${map}\n` },
  ];
}
