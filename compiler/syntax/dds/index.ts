import { malformedDds } from '../../diagnostics/catalogue/syntax.js';
import { fail, type Reporter } from '../../diagnostics/reporter.js';
import type * as Ast from '../ast/index.js';
import { identifier } from '../nodes.js';
import type { SourceFile } from '../source.js';
import type { DdsFile, DdsFiles } from './fields.js';
import { logicalFile } from './logical.js';
import { physicalFile } from './physical.js';
import { readSpecifications } from './specifications.js';

export const isDds = (path: string): boolean => /\.[pl]f(?:\.dds)?$/i.test(path);

/** The object is named after the file, up to a dot or to the dash before a description. */
export function readDds(source: SourceFile): DdsFile {
  const [header, ...entries] = readSpecifications(source);
  const record = entries.find(({ level }) => level === 'R');
  const name = source.path.replace(/.*[\\/]/, '').replace(/[-.].*/, '');
  // After the keys, an entry without a level continues a select or omit rule.
  const firstKey = entries.findIndex(({ level }) => /^[KSO]$/.test(level));
  return {
    name: identifier(name.toUpperCase(), (record ?? entries[0])?.span ?? { file: source, start: 0, end: 0 }),
    isLogical: /\.lf(?:\.dds)?$/i.test(source.path),
    header,
    record,
    fields: entries.slice(0, firstKey < 0 ? undefined : firstKey).filter(({ level }) => level === ''),
    entries,
  };
}

/** The SQL statements that define the same table or view. */
export function ddsStatements(file: DdsFile, files: DdsFiles, reporter: Reporter): Ast.Statement[] {
  const { span } = file.name;
  const statements = reporter.attempt(() => {
    if (file.entries.length === 0) return [];
    const stray = file.entries.find(({ level }) => !/^[RKSOJ]?$/.test(level));
    if (stray) fail(stray.span, malformedDds('This line does not fit the positions of DDS'));
    if (!file.record) fail(span, malformedDds('This file has no record format, with R in position 17'));
    return file.isLogical ? logicalFile(file) : [physicalFile(file, files)];
  });
  const creates = { objectKind: 'table', name: { parts: [file.name], span } } as const;
  return statements ?? [{ kind: 'invalid', creates, mentions: new Set(), span }];
}
