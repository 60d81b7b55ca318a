import { expressionHazards } from '../../ir/effects/hazards.js';
import type { Expression, If, Statement } from '../../ir/index.js';
import type { Span } from '../../syntax/source.js';
import { Code } from '../code.js';
import { emitValue } from '../expressions/index.js';
import { emitTest, emitWhen } from '../expressions/logic.js';
import { bindColumn } from '../expressions/value.js';
import { detached, type Frame, writingTo } from '../frame.js';
import { type Branch, writeBranches } from '../if-chain.js';
import { binary, constant, primary } from '../js.js';
import { clearCondition } from './diagnostics.js';
import { guarded, needsGuard, type Step } from './guard.js';
import { emitStatements } from './index.js';

export const testStep = (tests: readonly Expression[], span: Span): Step => ({
  span,
  ...expressionHazards(...tests),
});

function writeTests(node: If, frame: Frame, bodyOf: (body: readonly Statement[], position: number) => Code): void {
  if (node.subject) bindColumn(node.subject.column, emitValue(node.subject.value, frame), frame);
  const branches = node.branches.map(({ when, body, span }, position): Branch => {
    const own = position === 0 ? detached(frame) : { ...writingTo(frame, new Code(span)), span };
    if (position > 0 && testStep([when], span).fails) frame.routine.markLine(own.code, span);
    return { before: own.code, test: emitTest(when, own), body: bodyOf(body, position), span };
  });
  writeBranches(branches, bodyOf(node.otherwise, node.branches.length), frame);
}

export function emitIf(node: If, frame: Frame): void {
  const { routine } = frame;
  const tests = [...(node.subject ? [node.subject.value] : []), ...node.branches.map(({ when }) => when)];
  const step = testStep(tests, node.span);
  const isGuarded = needsGuard(step, frame);
  const wasClear = routine.conditionIsClear || isGuarded;
  const emitBranch = (body: readonly Statement[], own = detached(frame)): Code => {
    routine.conditionIsClear = wasClear;
    clearCondition(own);
    emitStatements(body, own);
    return own.code;
  };

  if (!isGuarded) {
    if (step.fails) routine.markLine(frame.code, node.span);
    const [only] = node.branches;
    const isPlain = only && tests.length === 1 && node.otherwise.length === 0 && (wasClear || !routine.readsCondition);
    if (isPlain && !frame.module.probes) emitBranch(only.body, emitWhen(only.when, frame));
    else writeTests(node, frame, (body) => emitBranch(body));
    return;
  }

  // After an error in a test, a CONTINUE handler resumes behind the whole statement: no branch is chosen.
  const chosen = primary(frame.names.fresh('branch'));
  frame.code.line(`let ${chosen.text} = 0;`);
  guarded(step, frame, (own) =>
    writeTests(node, own, (_, position) => {
      const code = new Code();
      code.line(`${chosen.text} = ${position + 1};`);
      return code;
    }),
  );
  const bodies = [...node.branches.map(({ body }) => body), node.otherwise];
  const branches = bodies.map((body, position) => ({
    test: binary(chosen, '===', constant(position + 1)),
    body: emitBranch(body),
  }));
  writeBranches(
    branches.filter(({ body }) => !body.isEmpty),
    new Code(),
    frame,
  );
}
