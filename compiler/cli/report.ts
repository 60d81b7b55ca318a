import { counted } from '../diagnostics/counted.js';
import { renderPretty } from '../diagnostics/render/pretty.js';
import type { Diagnostic } from '../diagnostics/reporter.js';

export const EXIT = { clean: 0, faults: 1, usage: 2 } as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export function prettyFor(stream: NodeJS.WriteStream): (diagnostic: Diagnostic) => string {
  const colour = stream.isTTY === true && stream.hasColors();
  return (diagnostic) => renderPretty(diagnostic, colour);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], stream: NodeJS.WriteStream): void {
  if (diagnostics.length > 0) stream.write(`${diagnostics.map(prettyFor(stream)).join('\n')}\n`);
}

export function tally(diagnostics: readonly Diagnostic[]): { errors: number; warnings: number } {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return { errors, warnings: diagnostics.length - errors };
}

export function describeTally(diagnostics: readonly Diagnostic[]): string {
  const { errors, warnings } = tally(diagnostics);
  return `${counted(errors, 'error')}, ${counted(warnings, 'warning')}`;
}
