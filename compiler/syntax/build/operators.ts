import type * as Ast from '../ast/index.js';
import { plainName } from '../nodes.js';
import type { Span } from '../source.js';
import { climbChain, type Operators, spanning } from './chains.js';
import { plainCall } from './operands.js';

const functionOperators = { '%': 'MOD', '&': 'BITAND', '|': 'BITOR', '^': 'BITXOR' } as const;
type FunctionOperator = keyof typeof functionOperators;
type Operator = Ast.Binary['operator'] | FunctionOperator;

// Db2 concatenates at the level of multiplication, so `'a' || 1 + 2` adds 2 to 'a1'.
const precedences: Record<Operator, number> = {
  '+': 0,
  '-': 0,
  '|': 0,
  '^': 0,
  '&': 0,
  '*': 1,
  '/': 1,
  '%': 1,
  '||': 1,
  '**': 2,
};

const isFunction = (operator: Operator): operator is FunctionOperator => operator in functionOperators;

const arithmetic: Operators<Operator, Ast.Expression> = {
  precedence: (operator) => precedences[operator],
  isAssociative: (operator) => operator === '||',
  join(operator, left, right): Ast.Expression {
    const span = spanning(left, right);
    if (isFunction(operator)) return plainCall(plainName(functionOperators[operator], span), [left, right], span);
    return { kind: 'binary', operator, left, right, span };
  },
};

export const climb = (first: Ast.Expression, rest: readonly [Operator, Ast.Expression][]): Ast.Expression =>
  climbChain(first, rest, arithmetic);

export function logical(first: Ast.Expression, rest: readonly ['and' | 'or', Ast.Expression][]): Ast.Expression {
  if (rest.length === 0) return first;
  const alternatives: [Ast.Expression, ...Ast.Expression[]][] = [[first]];
  for (const [operator, operand] of rest) {
    if (operator === 'or') alternatives.push([operand]);
    else alternatives.at(-1)?.push(operand);
  }
  const [head = first, ...tail] = alternatives.map((operands) => connect('and', operands));
  return connect('or', [head, ...tail]);
}

function connect(operator: 'and' | 'or', operands: readonly [Ast.Expression, ...Ast.Expression[]]): Ast.Expression {
  const [first] = operands;
  if (operands.length === 1) return first;
  return { kind: 'logical', operator, operands, span: spanning(first, operands.at(-1) ?? first) };
}

export const negations = (nots: readonly Span[], predicate: Ast.Expression): Ast.Expression =>
  nots.reduceRight<Ast.Expression>(
    (operand, span) => ({ kind: 'not', operand, span: spanning({ span }, operand) }),
    predicate,
  );

interface Prefix {
  readonly operator: Ast.Unary['operator'] | '~';
  readonly span: Span;
}

export const prefixed = (prefixes: readonly Prefix[], base: Ast.Expression): Ast.Expression =>
  prefixes.reduceRight<Ast.Expression>((operand, prefix) => {
    const { operator } = prefix;
    const span = spanning(prefix, operand);
    if (operator === '~') return plainCall(plainName('BITNOT', prefix.span), [operand], span);
    return { kind: 'unary', operator, operand, span };
  }, base);

/** `operand IN set`, without its span. */
export function membership(
  operand: Ast.Expression,
  negated: boolean,
  set: Ast.Expression | Ast.Query,
): Omit<Ast.Quantified, 'span'> | Omit<Ast.InList, 'span'> {
  if (set.kind === 'query') {
    return {
      kind: 'quantified',
      operator: negated ? '<>' : '=',
      quantifier: negated ? 'all' : 'any',
      left: operand,
      query: set,
    };
  }
  // In `(a, b) IN ((1, 2))` the row is the only item, and in `a IN (1, 2)` it is the list.
  const isList = set.kind === 'row' && (operand.kind !== 'row' || set.items[0]?.kind === 'row');
  return { kind: 'in', negated, operand, items: isList ? set.items : [set] };
}
