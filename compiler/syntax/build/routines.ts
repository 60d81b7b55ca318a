import { conflictingClauses, incompleteDefinition } from '../../diagnostics/catalogue/syntax.js';
import type * as Ast from '../ast/index.js';
import type { ParseContext } from '../context.js';
import { type Span, textOf } from '../source.js';

interface Settings extends Ast.RoutineTraits {
  readonly language?: string;
  readonly returns?: Ast.Returns;
  readonly options?: readonly Ast.RoutineOption[];
  readonly body?: Ast.RoutineBody;
}

interface Clause {
  /** Clauses of one name must agree, also where it is no key of `Settings`. Absent if nothing can conflict. */
  readonly name: string | undefined;
  readonly value: unknown;
  readonly span: Span;
}

interface RoutineParts extends Pick<Ast.CreateRoutine, 'routineKind' | 'name' | 'parameters'> {
  readonly clauses: readonly Clause[];
  readonly statement: Ast.Statement | undefined;
}

export function routine(
  context: ParseContext,
  { clauses, statement, ...head }: RoutineParts,
  span: Span,
): Ast.CreateRoutine {
  const { language = 'SQL', returns, options = [], body: declared, ...traits } = settingsOf(context, clauses);
  let body: Ast.RoutineBody = declared ?? { kind: language === 'SQL' ? 'prototype' : 'external', span };
  if (statement) {
    if (declared) context.reject(statement.span, conflictingClauses('An SQL body', wordsOf(declared)));
    body = { kind: 'sql', statement, span: statement.span };
    const unnamed = head.parameters.find(({ name }) => !name);
    if (unnamed) context.reject(unnamed.span, incompleteDefinition('This parameter', 'both a name and a data type'));
  }
  if (head.routineKind === 'procedure' && returns)
    context.reject(returns.span, conflictingClauses('RETURNS', 'PROCEDURE'));
  if (head.routineKind === 'function' && !returns) {
    context.reject(head.name.span, incompleteDefinition('This function', 'a RETURNS clause'));
  }
  return { kind: 'createRoutine', orReplace: false, ...head, returns, traits, options, body, span };
}

export const hasOtherBody = (clauses: readonly Clause[]): boolean => clauses.some(({ name }) => name === 'body');

const wordsOf = ({ span }: { readonly span: Span }): string => textOf(span).replace(/\s+/g, ' ');

function settingsOf(context: ParseContext, clauses: readonly Clause[]): Settings {
  const seen = new Map<string, Clause>();
  for (const clause of clauses) {
    if (!clause.name) continue;
    const earlier = seen.get(clause.name);
    if (earlier && earlier.value !== clause.value) {
      context.reject(clause.span, conflictingClauses(wordsOf(clause), wordsOf(earlier)));
    }
    seen.set(clause.name, clause);
  }
  return Object.fromEntries([...seen].map(([name, { value }]) => [name, value]));
}
