// What a routine reads, writes and calls itself. Tables are still named before the placement turns them into SQL.

import type { Expression, Reaction, Relation, Routine, Statement } from '../ir/index.js';
import { triggersOf, writesIn } from '../ir/reactions.js';
import { qualifiedName } from '../ir/types.js';
import { lineOf, type Span, textOf } from '../syntax/source.js';
import { shortened } from './expressions.js';
import type { RoutineExplanation, Use } from './model.js';
import type { Places } from './places.js';
import { sequenceUseOf } from './sequences.js';

type Uses = Pick<RoutineExplanation, 'reads' | 'writes' | 'calls'>;
type Found = readonly [access: keyof Uses, kind: Use['kind'], name: string];

const calling = (routine: Routine): Found => [
  'calls',
  routine.returns.kind === 'procedure' ? 'procedure' : 'function',
  qualifiedName(routine),
];

function ofExpression(node: Expression): Found[] {
  if (node.kind === 'global') return [['reads', 'variable', qualifiedName(node.variable)]];
  if (node.kind === 'invoke') return [calling(node.routine)];
  const sequence = sequenceUseOf(node);
  return sequence ? [[sequence.value === 'NEXT' ? 'writes' : 'reads', 'sequence', sequence.name]] : [];
}

const writing = ({ table }: Pick<Reaction, 'table'>): Found => ['writes', 'table', qualifiedName(table)];

function ofRelation(node: Relation): Found[] {
  if (node.kind === 'table') return [['reads', 'table', qualifiedName(node.table)]];
  if (node.kind === 'function') return [calling(node.routine)];
  if (node.kind !== 'change') return [];
  return [
    ...writesIn(node).map(({ reaction }) => writing(reaction)),
    ...triggersOf(node).map(({ routine }): Found => ['calls', 'trigger', qualifiedName(routine)]),
  ];
}

function ofStatement(node: Statement): Found[] {
  switch (node.kind) {
    case 'call':
      return [calling(node.routine)];
    case 'truncate':
      return [writing(node)];
    case 'prepare':
    case 'execute':
      return [['calls', 'dynamic SQL', shortened(textOf(node.span))]];
    case 'define':
      return node.change.action === 'instantiate' ? [] : [['writes', 'DDL', shortened(textOf(node.span))]];
    default:
      return [];
  }
}

export function usesIn({ statements, expressions, relations, targets }: Places): Uses {
  const uses: Uses = { reads: [], writes: [], calls: [] };
  const add = ([access, kind, name]: Found, span: Span): void => {
    const line = lineOf(span);
    const known = uses[access].find((use) => use.kind === kind && use.name === name);
    if (!known) uses[access].push({ kind, name, lines: [line] });
    else if (!known.lines.includes(line)) known.lines.push(line);
  };
  const addAll = <Node>(nodes: ReadonlyMap<Node, Span>, find: (node: Node) => Found[]): void => {
    for (const [node, span] of nodes) for (const found of find(node)) add(found, span);
  };
  addAll(relations, ofRelation);
  addAll(statements, ofStatement);
  addAll(expressions, ofExpression);
  addAll(targets, (node) => (node.kind === 'global' ? [['writes', 'variable', qualifiedName(node.variable)]] : []));
  for (const { lines } of Object.values(uses).flat()) lines.sort((a, b) => a - b);
  return uses;
}
