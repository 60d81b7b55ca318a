// Gives each warning the level that the nearest comment, or else the options, ask for.

import { invalidDirective } from '../diagnostics/catalogue/pitfalls.js';
import { faultInLevel, isLevel, type Level, type Levels, levelIn, splitLevels } from '../diagnostics/levels.js';
import type { Diagnostic, Reporter } from '../diagnostics/reporter.js';
import { append } from '../lists.js';
import type * as Ast from '../syntax/ast/index.js';
import { lineOf, type Position, type Span } from '../syntax/source.js';

interface Region {
  readonly levels: Levels;
  readonly from: Position;
  readonly to: Position;
}

interface FileLevels {
  readonly whole: Levels;
  /** The regions that touch each line, the narrowest last. */
  readonly byLine: ReadonlyMap<number, readonly Region[]>;
}

const REACHES = ['file', 'next', 'line'];

function levelsOf({ reach, settings, span }: Ast.Directive, reporter: Reporter): Levels {
  const pairs = splitLevels(settings);
  if (!REACHES.includes(reach) || pairs.length === 0) {
    const hint = 'Write sqlpl-line, sqlpl-next or sqlpl-file, a colon, and settings such as unused-variable=off.';
    reporter.report(span, invalidDirective('This comment sets no level', hint));
    return {};
  }
  const levels: Record<string, Level> = {};
  for (const [name, level] of pairs) {
    const fault = faultInLevel(name, level);
    if (fault) reporter.report(span, invalidDirective(fault.message, fault.hint));
    else if (isLevel(level)) levels[name] = level;
  }
  return levels;
}

/** Where the largest node that starts at each offset ends. A label counts as the start of its statement. */
function collectEnds(tree: object & { span?: Span; label?: Ast.Identifier }, ends: Map<number, number>): void {
  const { span, label } = tree;
  const start = (label?.span ?? span)?.start;
  if (span && start !== undefined && !ends.has(start)) ends.set(start, span.end);
  for (const child of Object.values(tree)) {
    if (typeof child === 'object' && child !== null && !('file' in child)) collectEnds(child, ends);
  }
}

function nodeAfter({ file, end }: Span, ends: ReadonlyMap<number, number>): Pick<Region, 'from' | 'to'> {
  let start = end;
  while (start < file.text.length && !ends.has(start)) start++;
  return { from: file.positionAt(start), to: file.positionAt(ends.get(start) ?? start) };
}

const wholeLine = (line: number): Pick<Region, 'from' | 'to'> => ({
  from: { line, column: 1 },
  to: { line, column: Number.POSITIVE_INFINITY },
});

function readDirectives({ statements, directives = [] }: Ast.Script, reporter: Reporter): FileLevels {
  const ends = new Map<number, number>();
  if (directives.some(({ reach }) => reach === 'next')) collectEnds(statements, ends);
  const whole = {};
  const [statementRegions, lineRegions]: [Region[], Region[]] = [[], []];
  for (const directive of directives) {
    const levels = levelsOf(directive, reporter);
    if (directive.reach === 'next') statementRegions.push({ levels, ...nodeAfter(directive.span, ends) });
    else if (directive.reach === 'line') lineRegions.push({ levels, ...wholeLine(lineOf(directive.span)) });
    else Object.assign(whole, levels);
  }
  const byLine = new Map<number, Region[]>();
  for (const region of [...statementRegions, ...lineRegions]) {
    for (let { line } = region.from; line <= region.to.line; line++) {
      append(byLine, line, region);
    }
  }
  return { whole, byLine };
}

const isBefore = (a: Position, b: Position): boolean => (a.line - b.line || a.column - b.column) < 0;

function levelOf(found: Diagnostic, file: FileLevels | undefined, options: Levels): Level {
  const regions = file?.byLine.get(found.line)?.filter(({ from, to }) => !isBefore(found, from) && isBefore(found, to));
  const tables = [options, file?.whole ?? {}, ...(regions ?? []).map(({ levels }) => levels)];
  return tables.reduce<Level>((level, levels) => levelIn(levels, found.code) ?? level, found.severity);
}

/** The reporter's diagnostics, without the warnings that are off, and with those that count as errors changed. */
export function applyLevels(scripts: readonly Ast.Script[], options: Levels, reporter: Reporter): Diagnostic[] {
  const directed = scripts.filter(({ directives }) => directives?.length);
  const files = new Map(directed.map((script) => [script.file.path, readDirectives(script, reporter)]));
  return reporter.diagnostics.flatMap((found) => {
    const severity = found.severity === 'error' ? 'error' : levelOf(found, files.get(found.file), options);
    return severity === 'off' ? [] : { ...found, severity };
  });
}
