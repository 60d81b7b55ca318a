import type { Span } from '../syntax/source.js';
import { Code } from './code.js';
import type { Frame } from './frame.js';
import type { Js } from './js.js';

export interface Branch {
  /** Statements that the test needs, which run only if the earlier tests failed. */
  readonly before?: Code;
  readonly test: Js;
  readonly body: Code;
  readonly span?: Span;
}

// Each test that needs statements nests the rest one level deeper.
const DEEPEST_CHAIN = 8;

const needsStatements = ({ before }: Branch): boolean => before !== undefined && !before.isEmpty;

/** The same choice with no nesting: each branch leaves a labelled block. */
function writeFlat(branches: readonly Branch[], otherwise: Code, frame: Frame): void {
  const label = frame.routine.labels.fresh('choice');
  const code = frame.code.block(`${label}:`);
  for (const { before, test, body, span } of branches) {
    const own = code.section(span);
    if (before) own.append(before);
    own.block(`if (${test.text})`, body).line(`break ${label};`);
  }
  code.append(otherwise);
}

/** Writes `if`, `else if` and `else`. */
export function writeBranches(branches: readonly Branch[], otherwise: Code, frame: Frame): void {
  if (branches.filter(needsStatements).length > DEEPEST_CHAIN) {
    writeFlat(branches, otherwise, frame);
    return;
  }
  let code = frame.code;
  branches.forEach((branch, position) => {
    const header = `if (${branch.test.text})`;
    if (position > 0 && !needsStatements(branch)) {
      code.continueBlock(`else ${header}`, branch.body);
      if (branch.span) code.locateInHeader(header, branch.span);
      return;
    }
    if (position > 0) code = code.continueBlock('else', new Code(branch.span));
    if (branch.before) code.append(branch.before);
    code.block(header, branch.body);
  });
  if (branches.length === 0) code.append(otherwise);
  else if (!otherwise.isEmpty) code.continueBlock('else', otherwise);
}
