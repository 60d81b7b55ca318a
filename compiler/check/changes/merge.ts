import * as problems from '../../diagnostics/catalogue/data-changes.js';
import { fail } from '../../diagnostics/reporter.js';
import { apply, isNull, literal, logical, newColumn, not, readColumn, unsupported } from '../../ir/build.js';
import { conjunctsOf } from '../../ir/conjuncts.js';
import type { Column, Expression, Join, Relation } from '../../ir/index.js';
import { yieldsOneRow } from '../../ir/row-counts.js';
import { BOOLEAN, UNTYPED } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { checkCondition } from '../expressions/index.js';
import { filtered, joinedOn } from '../queries/conditions.js';
import { checkTableReference } from '../queries/from.js';
import { withSources } from '../queries/row-scope.js';
import { nullable } from '../queries/sources.js';
import { checkSignal } from '../statements/signal.js';
import { checkSetClause } from './assignments.js';
import type { Draft, DraftClause } from './draft.js';
import { insertSlots } from './insert.js';
import { usesIndex } from './keys.js';
import { type ChangeTarget, checkChangeTarget } from './target.js';
import { checkGiven, store } from './values.js';

function checkAction(
  { action, matched }: Ast.MergeBranch,
  target: ChangeTarget,
  context: Context,
): DraftClause['action'] {
  const { kind, span } = action;
  if (kind === (matched ? 'insert' : 'update') || (kind === 'delete' && !matched)) {
    fail(span, problems.mergeActionDoesNotFit(kind.toUpperCase(), matched));
  }
  switch (action.kind) {
    case 'update':
      return {
        kind: 'update',
        stored: checkSetClause(action.assignments, { target, overriding: action.overriding, context }),
      };
    case 'insert': {
      const how = { target, overriding: action.overriding, context };
      const stored = store(checkGiven(action.values, context), insertSlots(action.columns, target), span, how);
      return { kind: 'insert', stored, remembers: context.settings.dialect.remembersIdentityOfManyRows };
    }
    case 'delete':
      return { kind: 'delete', stored: [] };
    default: {
      const { sqlstate, message, conditionId } = checkSignal(action, context);
      if (!sqlstate || conditionId)
        return { kind: 'signal', value: unsupported(span, 'A signal with no SQLSTATE in MERGE') };
      const operands = [sqlstate, message ?? literal(null, UNTYPED)];
      return { kind: 'signal', value: apply({ runtime: 'raiseError', takesNull: true }, operands, UNTYPED) };
    }
  }
}

/** The target's rows, with a column that is null only where none matched. */
function marked({ base, relation }: ChangeTarget): [Relation, Column] {
  if (base?.rowId) return [relation, base.rowId];
  const value = literal(true, BOOLEAN);
  const column = newColumn('matched', value);
  return [{ kind: 'project', input: relation, bindings: [{ column, value }] }, column];
}

export function checkMerge(node: Ast.Merge, context: Context): Draft {
  const target = checkChangeTarget(node, context);
  const from = checkTableReference(node.source, [], context);
  const both = withSources(context, [target.table, ...from.sources]);
  // A row that did not match has no target columns, so a bare name is the source's.
  const unmatched = withSources(withSources(context, nullable([target.table])), from.sources);
  const [right, mark] = marked(target);
  const type = node.branches.every(({ matched }) => matched) ? 'inner' : 'left';
  const join: Join = { kind: 'join', type, left: from.relation, right, condition: undefined };
  const on = checkCondition(node.on, both);
  // Only the rows of the right side are locked, so it is best if it holds just the matches.
  const looksUp = type === 'left' && (yieldsOneRow(from.relation) || usesIndex(on, target, context));
  const source = looksUp ? { ...join, right: filtered(right, on) } : joinedOn(join, conjunctsOf(on));

  const isUnmatched = isNull({ ...readColumn(mark), nullable: true });
  const clauses = node.branches.map((branch): DraftClause => {
    const inner = branch.matched ? both : unmatched;
    const tests: Expression[] = [
      ...(type === 'left' ? [branch.matched ? not(isUnmatched) : isUnmatched] : []),
      ...(branch.condition ? [checkCondition(branch.condition, inner)] : []),
    ];
    return { when: tests.length > 0 ? logical('and', tests) : undefined, action: checkAction(branch, target, inner) };
  });
  return { target, source, clauses, mayRepeat: true };
}
