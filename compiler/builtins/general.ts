import * as problems from '../diagnostics/catalogue/builtins.js';
import { fail } from '../diagnostics/reporter.js';
import { apply, isNull, literal, logical, sharing } from '../ir/build.js';
import { describeType } from '../ir/describe-type.js';
import type { Case, Expression, SqlType } from '../ir/index.js';
import { decimal, UNTYPED } from '../ir/types.js';
import { commonType } from '../values/common-type.js';
import { compare } from '../values/compare.js';
import { convert } from '../values/convert.js';
import { anything, anyValue } from './accepts/any.js';
import { anyString } from './accepts/strings.js';
import type { Builtin, BuiltinCall } from './define.js';
import { operandAt } from './operands.js';

function resultType(results: readonly Expression[], call: BuiltinCall): SqlType {
  const types = results.map(({ type }) => type);
  return commonType(types, call) ?? fail(call.span, problems.incompatibleArguments(call.name, types.map(describeType)));
}

function caseOf(branches: Case['branches'], otherwise: Expression, call: BuiltinCall): Expression {
  const results = [...branches.map(({ result }) => result), otherwise];
  const type = resultType(results, call);
  return {
    kind: 'case',
    type,
    nullable: results.some(({ nullable }) => nullable),
    branches: branches.map(({ when, result }) => ({ when, result: convert(result, type, 'implicit', call) })),
    otherwise: convert(otherwise, type, 'implicit', call),
  };
}

function coalesce(call: BuiltinCall): Expression {
  const type = resultType(call.operands, call);
  const operands = call.operands.map((operand) => convert(operand, type, 'implicit', call));
  return { kind: 'coalesce', type, nullable: operands.every(({ nullable }) => nullable), operands };
}

const nullIf = (call: BuiltinCall): Expression =>
  sharing(operandAt(call, 0), (value) => {
    const when = compare('=', value, operandAt(call, 1), call);
    return caseOf([{ when, result: literal(null, value.type) }], value, call);
  });

function matches(value: Expression, search: Expression, call: BuiltinCall): Expression {
  if (search.type.kind === 'untyped') return isNull(value);
  return search.nullable ? compare('not-distinct', value, search, call) : compare('=', value, search, call);
}

function decode(call: BuiltinCall): Expression {
  const pairCount = Math.floor((call.operands.length - 1) / 2);
  return sharing(operandAt(call, 0), (value) => {
    const branches = Array.from({ length: pairCount }, (_, pair) => ({
      when: matches(value, operandAt(call, 2 * pair + 1), call),
      result: operandAt(call, 2 * pair + 2),
    }));
    return caseOf(branches, call.operands[2 * pairCount + 1] ?? literal(null, UNTYPED), call);
  });
}

const extreme =
  (operator: '>=' | '<=') =>
  (call: BuiltinCall): Expression => {
    const type = resultType(call.operands, call);
    const better = (left: Expression, right: Expression): Expression =>
      sharing(left, (first) =>
        sharing(right, (second) => {
          // A null in either place must come out: a null second operand makes the comparison unknown.
          const wins = compare(operator, first, second, call);
          return caseOf(
            [{ when: first.nullable ? logical('or', [isNull(first), wins]) : wins, result: first }],
            second,
            call,
          );
        }),
      );
    return call.operands.map((operand) => convert(operand, type, 'implicit', call)).reduce(better);
  };

export const generalFunctions: readonly Builtin[] = [
  {
    names: ['COALESCE', 'VALUE', 'NVL'],
    summary: 'The first argument that is not null.',
    parameters: [anything, anything],
    variadic: true,
    bind: coalesce,
  },
  { names: ['IFNULL'], summary: 'COALESCE of two arguments.', parameters: [anyValue, anyValue], bind: coalesce },
  {
    names: ['NVL2'],
    summary: 'The second argument if the first is not null, or else the third.',
    parameters: [anyValue, anyValue, anyValue],
    bind: (call) =>
      caseOf([{ when: isNull(operandAt(call, 0)), result: operandAt(call, 2) }], operandAt(call, 1), call),
  },
  {
    names: ['NULLIF'],
    summary: 'Null if the arguments are equal, or else the first.',
    parameters: [anyValue, anyValue],
    bind: nullIf,
  },
  {
    names: ['DECODE'],
    summary: 'A simple CASE written as a value, pairs of a match and its result, and a default. Null matches null.',
    parameters: [anyValue, anyValue, anyValue],
    variadic: true,
    bind: decode,
  },
  {
    names: ['GREATEST', 'MAX'],
    summary: 'The greatest argument, or null if any is null.',
    parameters: [anyValue, anyValue],
    variadic: true,
    bind: extreme('>='),
  },
  {
    names: ['LEAST', 'MIN'],
    summary: 'The least argument, or null if any is null.',
    parameters: [anyValue, anyValue],
    variadic: true,
    bind: extreme('<='),
  },
  {
    names: ['RAISE_ERROR'],
    summary: 'Raises an error with an SQLSTATE and a message. Its context gives it a type.',
    parameters: [anyString, anyString],
    bind: ({ operands }) =>
      apply({ runtime: 'raiseError', takesNull: true, yieldsNull: true, volatile: true }, operands, UNTYPED),
  },
  {
    names: ['IDENTITY_VAL_LOCAL'],
    summary: 'The value that the latest INSERT of the session gave to an identity column.',
    parameters: [],
    bind: () => apply({ runtime: 'lastIdentity', total: true, yieldsNull: true, session: true }, [], decimal(31, 0)),
  },
];
