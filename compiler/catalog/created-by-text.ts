// Text that starts like CREATE TABLE is there to be executed, and static statements may use what it creates.
import { Reporter } from '../diagnostics/reporter.js';
import type * as Ast from '../syntax/ast/index.js';
import { parseStatement } from '../syntax/index.js';
import { lineOf, SourceFile, type Span } from '../syntax/source.js';
import type { Creation } from './entries.js';

const DYNAMIC_CREATE = /^\s*CREATE\s+(?:OR\s+REPLACE\s+)?(TABLE|VIEW|SEQUENCE)\s+([\w@#$]+(?:[./][\w@#$]+)?)[\s(]/i;
const DYNAMIC_DECLARE = /^\s*DECLARE\s+GLOBAL\s/i;

/** The operands of a chain of concatenations. */
export const joinedOperands = (text: Ast.Expression): Ast.Expression[] =>
  text.kind === 'binary' && text.operator === '||' ? [text.left, text.right].flatMap(joinedOperands) : [text];

function wholeDefinition(operands: readonly Ast.Expression[], span: Span): Creation | undefined {
  if (!operands.every((operand) => operand.kind === 'string')) return undefined;
  const text = operands.map(({ value }) => value).join('');
  const node = parseStatement(new SourceFile(span.file.path, text, lineOf(span)), new Reporter('i'));
  return node.kind === 'createTable' || node.kind === 'createView' || node.kind === 'createSequence' ? node : undefined;
}

function nameAlone({ value, span }: Ast.StringLiteral): Ast.Invalid[] {
  const [, kind, name] = DYNAMIC_CREATE.exec(value) ?? [];
  if (!kind || !name) return [];
  const parts = name.split(/[./]/).map((spelling) => ({ name: spelling.toUpperCase(), spelling, span }));
  const objectKind = kind.toUpperCase() === 'SEQUENCE' ? 'sequence' : 'table';
  return [{ kind: 'invalid', span, creates: { objectKind, name: { parts, span } }, mentions: new Set() }];
}

/** Other text may alter the table, so `check` takes only its name. A build needs the columns. */
export function createdByText(text: Ast.Expression, onlyChecks: boolean): Creation[] {
  const operands = joinedOperands(text);
  const [first] = operands;
  if (first?.kind !== 'string' || !(DYNAMIC_CREATE.test(first.value) || DYNAMIC_DECLARE.test(first.value))) return [];
  const whole = onlyChecks ? undefined : wholeDefinition(operands, first.span);
  return whole ? [whole] : nameAlone(first);
}
