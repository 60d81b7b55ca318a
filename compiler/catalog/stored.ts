import type { StoredDefinition } from '../../runtime/schema/definitions.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { dialects } from '../dialect.js';
import type * as Ast from '../syntax/ast/index.js';
import { isDds } from '../syntax/dds/index.js';
import { parseSources, parseStatement } from '../syntax/index.js';
import { plainName } from '../syntax/nodes.js';
import { SourceFile } from '../syntax/source.js';
import { defaultSettings, type Settings } from '../values/site.js';
import type { CatalogScript } from './collect.js';

function parsed({ kind, file: path, line, source }: StoredDefinition, reporter: Reporter): Ast.Script[] {
  // A logical file holds both its view and its index.
  if (isDds(path) && kind !== 'table')
    return kind === 'view' ? parseSources([{ path, content: source }], {}, reporter) : [];
  const file = new SourceFile(path, source, line);
  return [{ file, statements: [parseStatement(file, reporter)] }];
}

export function withRegisters(
  { file, statements }: Ast.Script,
  { currentSchema, currentPath }: Pick<StoredDefinition, 'currentSchema' | 'currentPath'>,
): Ast.Script {
  const span = { file, start: 0, end: 0 };
  const registers: Ast.Statement[] = [
    { kind: 'setSchema', value: plainName(currentSchema, span), span },
    { kind: 'setPath', items: currentPath.map((name) => plainName(name, span)), span },
  ];
  return { file, statements: [...registers, ...statements] };
}

const settingsOf = ({ rules }: StoredDefinition): Settings | undefined =>
  rules && { ...defaultSettings(dialects[rules.dialect]), collation: rules.collation };

/** What the latest list of definitions was parsed into, so that DDL does not cause all the rest to be parsed again. */
export type Parses = Map<string, Ast.Script[]>;

/** A script for each definition of a database. Modules come first, because CREATE OR REPLACE MODULE empties one. */
export function storedScripts(
  definitions: readonly StoredDefinition[],
  reporter: Reporter,
  parses: Parses = new Map(),
): CatalogScript[] {
  const earlier = new Map(parses);
  parses.clear();
  return definitions
    .toSorted((a, b) => Number(b.kind === 'module') - Number(a.kind === 'module'))
    .flatMap((definition) => {
      const { key, file, line, source } = definition;
      const identity = [key, file, line, source].join('\n');
      const scripts = earlier.get(identity) ?? parsed(definition, reporter);
      parses.set(identity, scripts);
      return scripts.map((script) => ({ ...withRegisters(script, definition), settings: settingsOf(definition) }));
    });
}
