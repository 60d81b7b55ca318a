// CASE, COALESCE and a cache evaluate only what they choose, so a part that needs statements turns them into `if`.
import type { Cached, Case, Coalesce, Expression } from '../../ir/index.js';
import type { Span } from '../../syntax/source.js';
import { detached, type Frame, inBlock } from '../frame.js';
import { type Branch, writeBranches } from '../if-chain.js';
import { binary, conditional, type Js, primary } from '../js.js';
import { emitExpression } from './index.js';
import { emitTest } from './logic.js';
import { computed, named, type Value } from './value.js';

interface Part {
  readonly frame: Frame;
  readonly value: Value;
}

function apart(frame: Frame, emit: (frame: Frame) => Value): Part {
  const own = detached(frame);
  return { frame: own, value: emit(own) };
}

const areExpressions = (parts: readonly Part[]): boolean => parts.every((part) => part.frame.code.isEmpty);
const haveEffects = (parts: readonly Part[]): boolean => parts.some(({ value }) => value.effects);

// Nested conditionals beyond this are hard to read, and JavaScript parsers recurse on them.
const MOST_CONDITIONALS = 3;

export function emitCase(node: Case, frame: Frame): Value {
  const arm = (result: Expression, span: Span | undefined): Part =>
    apart(frame, (own) => {
      frame.module.probes?.count(span, own.code);
      return emitExpression(result, own);
    });
  const branches = node.branches.map(({ when, result, span }, position) => ({
    test:
      position === 0
        ? { frame: detached(frame), value: emitTest(when, frame) }
        : apart(frame, (own) => emitTest(when, own)),
    result: arm(result, span),
  }));
  const otherwise = arm(node.otherwise, node.span);
  const parts = [...branches.flatMap(({ test, result }) => [test, result]), otherwise];
  if (areExpressions(parts) && branches.length <= MOST_CONDITIONALS) {
    const js = branches.reduceRight<Js>(
      (rest, { test, result }) => conditional(test.value, result.value, rest),
      otherwise.value,
    );
    return computed(js, { nullable: node.nullable, effects: haveEffects(parts) });
  }

  const chosen = frame.names.fresh('chosen');
  const choosing = ({ frame: own, value }: Part): Branch['body'] => {
    own.code.line(`${chosen} = ${value.text};`);
    return own.code;
  };
  frame.code.line(`let ${chosen};`);
  writeBranches(
    branches.map(({ test, result }) => ({ before: test.frame.code, test: test.value, body: choosing(result) })),
    choosing(otherwise),
    frame,
  );
  return named(chosen, node.nullable);
}

export function emitCoalesce(node: Coalesce, frame: Frame): Value {
  const [head, ...tail] = node.operands;
  if (!head) throw new Error('COALESCE has no operand');
  const first = emitExpression(head, frame);
  const rest = tail.map((operand) => apart(frame, (own) => emitExpression(operand, own)));
  if (areExpressions(rest)) {
    const js = rest.reduce<Js>((left, { value }) => binary(left, '??', value), first);
    return computed(js, { nullable: node.nullable, effects: first.effects || haveEffects(rest), hint: first.hint });
  }

  const chosen = frame.names.fresh('chosen');
  frame.code.line(`let ${chosen} = ${first.text};`);
  for (const part of rest) {
    const { code } = inBlock(frame, `if (${chosen} === null)`);
    code.append(part.frame.code);
    code.line(`${chosen} = ${part.value.text};`);
  }
  return named(chosen, node.nullable);
}

export function emitCached(node: Cached, frame: Frame): Value {
  const cache = frame.columns.get(node.cache);
  if (!cache) throw new Error('a cache is used outside its loop');
  const part = apart(frame, (own) => emitExpression(node.operand, own));
  if (areExpressions([part]))
    return { ...part.value, ...primary(`(${cache.text} ??= ${part.value.text})`), simple: false };
  part.frame.code.line(`${cache.text} = ${part.value.text};`);
  frame.code.block(`if (${cache.text} === undefined)`, part.frame.code);
  return named(cache.text, node.nullable);
}
