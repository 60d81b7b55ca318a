// Operands are evaluated from the left, all of them, even if one is null. An operand may need statements of its own
// before the expression, so those to its left that have effects get a constant first.

import type { Expression } from '../../ir/index.js';
import { type Frame, writingTo } from '../frame.js';
import { record } from '../journal.js';
import { emitValue } from './index.js';
import { closed, held, saved, type Value } from './value.js';

export type Emit<Node> = (node: Node, frame: Frame, position: number) => Value;

interface Operand {
  readonly frame: Frame;
  value: Value;
}

function emitEach<Node>(nodes: readonly Node[], frame: Frame, emit: Emit<Node>): Operand[] {
  return nodes.map((node, position) => {
    const own = writingTo(frame, frame.code.section());
    return { frame: own, value: emit(node, own, position) };
  });
}

function keepOrder(operands: readonly Operand[]): Value[] {
  let statementsFollow = false;
  for (const operand of operands.toReversed()) {
    if (statementsFollow && operand.value.effects) operand.value = saved(operand.value, operand.frame);
    statementsFollow ||= !operand.frame.code.isEmpty;
  }
  return operands.map(({ value }) => value);
}

/** Values with no guards, to be evaluated once each and in order. */
export const emitInOrder = <Node>(nodes: readonly Node[], frame: Frame, emit: Emit<Node>): Value[] =>
  keepOrder(emitEach(nodes, frame, emit)).map(closed);

type ValuesOf<Nodes> = { readonly [Position in keyof Nodes]: Value };

export const emitOperands = <const Nodes extends readonly Expression[]>(nodes: Nodes, frame: Frame): ValuesOf<Nodes> =>
  emitInOrder(nodes, frame, emitValue) as ValuesOf<Nodes>;

export interface StrictOperands<Nodes> {
  /** None is null once the guards have passed. */
  readonly values: ValuesOf<Nodes>;
  readonly guards: readonly string[];
  readonly effects: boolean;
}

interface StrictOptions {
  /** Each operand may be used more than once. */
  readonly repeated?: boolean;
  /** The caller gives its operand back as it is, with no test. */
  readonly passesOn?: boolean;
  readonly emit?: Emit<Expression>;
}

/** The operands of something that is null if one of them is. */
export function emitStrictOperands<const Nodes extends readonly Expression[]>(
  nodes: Nodes,
  frame: Frame,
  { repeated = false, passesOn = false, emit = emitValue }: StrictOptions = {},
): StrictOperands<Nodes> {
  const operands = emitEach(nodes, frame, (node, own, position) => {
    const value = emit(node, own, position);
    if (!passesOn && (value.nullable || node.kind === 'variable'))
      record({ kind: 'null', node, kept: value.nullable }, frame);
    return value;
  });
  for (const operand of operands) {
    if (operand.value.nullable || repeated) operand.value = held(operand.value, operand.frame);
  }
  const guardsOf = ({ value }: Operand): readonly string[] => (value.nullable ? [value.text] : value.guards);
  const mustRunAlone = (operand: Operand): boolean =>
    operand.value.effects && operands.flatMap(guardsOf).some((guard) => !operand.value.guards.includes(guard));
  for (const operand of operands.filter(mustRunAlone)) operand.value = saved(operand.value, operand.frame);

  const values = keepOrder(operands);
  return {
    values: values as ValuesOf<Nodes>,
    guards: [...new Set(operands.flatMap(guardsOf))],
    effects: values.some(({ effects }) => effects),
  };
}
