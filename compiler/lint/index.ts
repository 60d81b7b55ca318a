// The warnings that need a whole body. Each rule reads the body's outline, and reports to its reporter.
import { guarded } from '../check/definitions/lazy.js';
import type { Observations } from '../check/observations.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { lintConstants } from './constants.js';
import { lintHandlers } from './handlers.js';
import { lintHiddenVariables } from './hidden-variables.js';
import { lintInjection } from './injection.js';
import { lintLoops } from './loops.js';
import { type Outline, outlineOf } from './outline.js';
import { lintPaths } from './paths.js';
import { lintStaleDiagnostics } from './stale-diagnostics.js';
import { lintSubscripts } from './subscripts.js';
import { lintUnused } from './unused.js';

const RULES: readonly ((outline: Outline) => void)[] = [
  lintUnused,
  lintPaths,
  lintLoops,
  lintSubscripts,
  lintHiddenVariables,
  lintConstants,
  lintHandlers,
  lintStaleDiagnostics,
  lintInjection,
];

/** Takes the bodies that have been observed so far. */
export function lint(observations: Observations, reporter: Reporter): void {
  for (const body of observations.bodies.splice(0)) {
    guarded(body.span, reporter, () => {
      const outline = outlineOf(body, observations, reporter);
      for (const rule of RULES) rule(outline);
    });
  }
}
