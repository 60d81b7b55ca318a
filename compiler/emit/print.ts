import { addSegment, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import type { Code } from './code.js';

export interface OutputFile {
  readonly path: string;
  readonly text: string;
}

const INDENT = '  ';

/** A module and its source map, which leads each line to the SQL statement that it comes from. */
export function printModule(path: string, code: Code): OutputFile[] {
  const map = new GenMapping({ file: path });
  const lines = code.collect().map(({ text, depth, span }, number) => {
    if (text === '') return text;
    if (span) {
      const { line, column } = span.file.positionAt(span.start);
      addSegment(map, number, 0, span.file.path, line - 1, column - 1);
      setSourceContent(map, span.file.path, span.file.text);
    } else addSegment(map, number, 0);
    return INDENT.repeat(depth) + text;
  });
  return [
    { path, text: `${lines.join('\n')}\n//# sourceMappingURL=${path}.map\n` },
    { path: `${path}.map`, text: `${JSON.stringify(toEncodedMap(map))}\n` },
  ];
}
