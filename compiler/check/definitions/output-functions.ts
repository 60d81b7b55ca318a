// A function with OUT or INOUT parameters can only be called by `SET x = f(…)`. It is built as a procedure that has
// one more OUT parameter, for its result.
import { literal } from '../../ir/build.js';
import type { Expression, Literal, Parameter, Routine, RoutineDefinition, Statement } from '../../ir/index.js';
import { bottomUp, walkStatements } from '../../ir/walk.js';
import type { Span } from '../../syntax/source.js';
import type { Settings } from '../../values/site.js';
import { stringType } from '../../values/strings/types.js';
import { variableTarget } from '../statements/assignment.js';
import { withValue } from '../statements/common.js';

export const hasOutputs = ({ returns, parameters }: Routine): boolean =>
  returns.kind !== 'procedure' && parameters.some(({ mode }) => mode !== 'in');

/** Undefined unless it is a scalar function with outputs. */
export function procedureFormOf(routine: Routine): Routine | undefined {
  const { returns, parameters, span } = routine;
  if (returns.kind !== 'scalar' || !hasOutputs(routine) || routine.returnsNullOnNullInput) return undefined;
  const { type } = returns;
  const result: Parameter = {
    name: 'RETURN VALUE',
    spelling: 'returnValue',
    mode: 'out',
    hasDefault: false,
    type,
    span,
  };
  return { ...routine, parameters: [...parameters, result], returns: { kind: 'procedure' } };
}

function returnsOfLocalRoutines(body: readonly Statement[]): Set<Span> {
  const spans = new Set<Span>();
  walkStatements(body, {
    statement(node) {
      for (const local of node.kind === 'block' ? node.procedures : []) {
        walkStatements(local.body, {
          statement: ({ kind, span }) => (kind === 'return' && spans.add(span)) || undefined,
        });
      }
    },
  });
  return spans;
}

const returning = (result: Expression, variable: Parameter, span: Span): Statement =>
  withValue('result', result, span, (value) => [
    { kind: 'assign', span, assignments: [{ target: variableTarget(variable), value }] },
    { kind: 'return', span, value: undefined },
  ]);

export function asProcedure(definition: RoutineDefinition, routine: Routine, settings: Settings): RoutineDefinition {
  const variable = routine.parameters.at(-1);
  const foreign = returnsOfLocalRoutines(definition.body);
  const rewriter = bottomUp({
    statement(node) {
      if (node.kind !== 'return' || !node.value || !variable || foreign.has(node.span)) return node;
      return returning(node.value, variable, node.span);
    },
  });
  const text = (value: string): Literal => literal(value, stringType('fixed', value.length, settings));
  const message = text(`The function ${routine.name} ended without a RETURN`);
  const noReturn: Statement = { kind: 'signal', span: routine.span, sqlstate: text('2F005'), sqlcode: -578, message };
  return { ...definition, routine, body: [...definition.body.map((node) => rewriter.statement(node)), noReturn] };
}
