// In the IR a GOTO cannot enter a branch or a loop. One that is entered becomes jumps within the list around it.
import type { Expression, If, Label, Loop, Statement } from '../../ir/index.js';
import { bottomUp } from '../../ir/walk.js';
import type { Span } from '../../syntax/source.js';

const newLabel = (span: Span): Label => ({ name: '', spelling: '', span });
const goto = (label: Label): Statement => ({ kind: 'goto', label, span: label.span });
const landing = (label: Label): Statement => ({ kind: 'landing', label, span: label.span });

/** Control passes the test itself only when a CONTINUE handler has taken its error, and then ends the statement. */
function flattenIf(node: If): Statement[] {
  const end = newLabel(node.span);
  const otherwise = { label: newLabel(node.span), body: node.otherwise };
  const arms = node.branches.map((branch) => ({ ...branch, label: newLabel(branch.span) }));
  const branches = arms.map(({ when, span, label }) => ({ when, span, body: [goto(label)] }));
  return [
    { ...node, branches, otherwise: [goto(otherwise.label)] },
    ...[...arms, otherwise].flatMap(({ label, body }) => [goto(end), landing(label), ...body]),
    landing(end),
  ];
}

function flattenLoop({ label, condition, until, body, span }: Loop): Statement[] {
  const [top, start, end] = [newLabel(span), newLabel(span), newLabel(span)];
  const choose = (when: Expression, ifTrue: Label, ifNot: Label): Statement => ({
    kind: 'if',
    subject: undefined,
    branches: [{ when, body: [goto(ifTrue)], span }],
    otherwise: [goto(ifNot)],
    span,
  });
  const rewriter = bottomUp({
    statement(node) {
      const isOwnJump = (node.kind === 'leave' || node.kind === 'iterate') && node.label === label;
      return isOwnJump ? goto(node.kind === 'leave' ? end : top) : node;
    },
  });
  return [
    landing(top),
    ...(condition ? [choose(condition, start, end), goto(end), landing(start)] : []),
    ...body.map((statement) => rewriter.statement(statement)),
    until ? choose(until, end, top) : goto(top),
    landing(end),
  ];
}

/** Brings the landings of `labels` up into the list. */
export function flattenAround(labels: ReadonlySet<Label>, statements: readonly Statement[]): Statement[] {
  return statements.flatMap((node) => {
    if (node.kind !== 'if' && node.kind !== 'loop') return node;
    const flat =
      node.kind === 'if'
        ? flattenIf(withFlatBodies(node, labels))
        : flattenLoop({ ...node, body: flattenAround(labels, node.body) });
    return flat.some((statement) => statement.kind === 'landing' && labels.has(statement.label)) ? flat : node;
  });
}

const withFlatBodies = (node: If, labels: ReadonlySet<Label>): If => ({
  ...node,
  branches: node.branches.map((branch) => ({ ...branch, body: flattenAround(labels, branch.body) })),
  otherwise: flattenAround(labels, node.otherwise),
});
