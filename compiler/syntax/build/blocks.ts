import { misplacedDeclaration, wrongEndLabel } from '../../diagnostics/catalogue/syntax.js';
import type * as Ast from '../ast/index.js';
import type { ParseContext } from '../context.js';
import type { Span } from '../source.js';

type Item = Ast.Declaration | Ast.Statement;

interface Section {
  readonly rank: number;
  readonly title: string;
}

const statements: Section = { rank: 3, title: 'a statement' };
const sections: Partial<Record<Item['kind'], Section>> = {
  declareVariables: { rank: 0, title: 'a variable' },
  declareCondition: { rank: 0, title: 'a condition' },
  declareType: { rank: 0, title: 'a type' },
  declareStatements: { rank: 0, title: 'a statement name' },
  declareCursor: { rank: 1, title: 'a cursor' },
  declareProcedure: { rank: 1, title: 'a procedure' },
  declareHandler: { rank: 2, title: 'a handler' },
};

const isDeclaration = (item: Item): item is Ast.Declaration => item.kind in sections;

export const isInclude = (item: Item): item is Ast.Unsupported =>
  item.kind === 'unsupported' && item.feature === 'INCLUDE';

/** A declaration that is out of order is reported and kept, so that its uses are no errors. */
export function block(context: ParseContext, atomic: boolean, items: readonly Item[], span: Span): Ast.Block {
  const declarations: Ast.Declaration[] = [];
  const body: Ast.Statement[] = [];
  let reached: Section | undefined;
  for (const item of items) {
    if (item.kind === 'invalid') {
      (reached === statements ? body : declarations).push(item);
      continue;
    }
    // The text that it names may hold declarations of any kind.
    if (isInclude(item)) {
      body.push(item);
      continue;
    }
    const section = sections[item.kind] ?? statements;
    if (reached && section.rank < reached.rank) {
      declarations.push(context.flag(item.span, misplacedDeclaration(section.title, reached.title)));
    }
    reached = section;
    if (isDeclaration(item)) declarations.push(item);
    else body.push(item);
  }
  return { kind: 'block', atomic, declarations, body, span };
}

type Ended = (Ast.Block | Ast.While | Ast.Loop | Ast.Repeat | Ast.For) & {
  readonly endLabel: Ast.Identifier | undefined;
};

/** Attaches the label before a statement, and compares the one after its END. */
export function labelled(
  context: ParseContext,
  label: Ast.Identifier | undefined,
  read: Ast.Statement | Ended,
): Ast.Statement {
  if (!('endLabel' in read)) return label ? { ...read, label } : read;
  const { endLabel, ...statement } = read;
  // After a syntax error, an END may well belong to another block.
  if (!endLabel || endLabel.name === label?.name || context.isRecovering) return { ...statement, label };
  const fault = context.flag(endLabel.span, wrongEndLabel(endLabel.spelling, label?.spelling));
  return { ...statement, label, body: [fault, ...statement.body] };
}
