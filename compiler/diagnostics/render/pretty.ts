import picocolors from 'picocolors';
import type { Diagnostic } from '../reporter.js';
import { describeCodes, displayWidth, printable } from './text.js';

/** How much of a long source line is shown on each side of the fault's start. */
const CONTEXT = 100;

/** The source line and the marker under it. A tab stays a tab in the marker, so that it lines up at any tab width. */
function excerpt({ sourceLine, line, column, endLine, endColumn }: Diagnostic): { text: string; marker: string } {
  const start = column - 1;
  const from = Math.max(0, start - CONTEXT);
  const to = from + 2 * CONTEXT;
  const before = (from > 0 ? '…' : '') + printable(sourceLine.slice(from, start));
  const rest = printable(sourceLine.slice(start, to));
  const marked = endLine === line ? rest.slice(0, endColumn - column) : rest.trimEnd();
  const indent = before.replace(/[^\t]+/g, (run) => ' '.repeat(displayWidth(run)));
  return {
    text: before + rest + (to < sourceLine.length ? '…' : ''),
    marker: indent + '^'.repeat(Math.max(1, displayWidth(marked))),
  };
}

export function renderPretty(diagnostic: Diagnostic, colour: boolean): string {
  const { bold, cyan, dim, red, yellow } = picocolors.createColors(colour);
  const { severity, message, hint, file, line, column } = diagnostic;
  const tint = severity === 'error' ? red : yellow;
  const { text, marker } = excerpt(diagnostic);
  const gutter = ' '.repeat(String(line).length + 2);
  const place = bold(`${printable(file)}:${line}:${column}:`);
  return [
    `${place} ${tint(`${severity}:`)} ${printable(message)} ${dim(`[${describeCodes(diagnostic)}]`)}`,
    `${dim(`  ${line} |`)} ${text}`,
    `${dim(`${gutter} |`)} ${tint(marker)}`,
    ...(hint === undefined ? [] : [`  ${cyan('hint:')} ${printable(hint)}`]),
    '',
  ].join('\n');
}
