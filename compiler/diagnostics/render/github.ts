import type { Diagnostic } from '../reporter.js';
import { describeCodes, printable, withHint } from './text.js';

const escapeMessage = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));

const escapeProperty = (text: string): string => escapeMessage(text).replace(/[:,]/g, encodeURIComponent);

/** A workflow command, which GitHub Actions shows beside the line. */
export function renderAnnotation(diagnostic: Diagnostic): string {
  const { severity, file, line, column, endLine, endColumn } = diagnostic;
  // GitHub takes columns only for an annotation within one line.
  const columns = line === endLine ? { col: column, endColumn } : {};
  const properties = Object.entries({ file, line, endLine, ...columns, title: describeCodes(diagnostic) })
    .map(([key, value]) => `${key}=${escapeProperty(String(value))}`)
    .join(',');
  return `::${severity} ${properties}::${escapeMessage(withHint(diagnostic))}`;
}
