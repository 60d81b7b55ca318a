import { MAX_ELEMENTS } from '../../../runtime/arrays/limits.js';
import { constructorInUnnest } from '../../diagnostics/catalogue/arrays.js';
import * as problems from '../../diagnostics/catalogue/queries.js';
import { fail } from '../../diagnostics/reporter.js';
import { readColumn } from '../../ir/build.js';
import { capacityOf } from '../../ir/capacity.js';
import { describeType } from '../../ir/describe-type.js';
import type { ArrayType, AssociativeType, Binding, Column, Expression, Relation } from '../../ir/index.js';
import { isCollection } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { checkExpression } from '../expressions/index.js';
import { fieldsOf, isRecord } from '../expressions/rows.js';
import { bound, columnFor, UNNAMED } from './results.js';
import type { SourceColumn } from './row-scope.js';
import { type Derived, exposed, unknownTable } from './sources.js';

interface Argument {
  readonly array: Expression;
  readonly type: ArrayType | AssociativeType;
}

function asArgument(array: Expression, node: Ast.Expression, isAlone: boolean): Argument {
  const { type } = array;
  if (!isCollection(type)) fail(node.span, problems.invalidUnnest(describeType(type), false));
  if (!isAlone && (type.kind === 'associative' || type.element.kind === 'row')) {
    fail(node.span, problems.invalidUnnest(describeType(type), true));
  }
  return { array, type };
}

/** An array of rows gives a column for each field. */
function fieldBindings(element: Column): Binding[] | undefined {
  const { type } = element;
  if (!isRecord(type)) return undefined;
  return fieldsOf(readColumn(element)).map((value, position) => bound(type.fields[position] ?? UNNAMED, value));
}

/** An ordinality is at most the greatest cardinality, which lets arithmetic on it stay in plain numbers. */
function exposedOrdinality(column: Column, types: readonly ArrayType[]): SourceColumn {
  const max = BigInt(Math.max(...types.map(capacityOf)));
  return { ...exposed(column), value: { ...readColumn(column), range: { min: 1n, max } } };
}

export function checkUnnest(node: Ast.Unnest, context: Context): Derived {
  const constructed = node.arrays.find(({ kind }) => kind === 'array' || kind === 'arrayQuery');
  if (constructed) fail(constructed.span, constructorInUnnest());
  const checked = node.arrays.map((array) => ({ node: array, value: checkExpression(array, context) }));
  const values = checked.map(({ value }) => value);
  if (values.some(({ type }) => type.kind === 'unknown'))
    return unknownTable(node.span, 'An array of unknown type', values);
  const args = checked.map((each) => asArgument(each.value, each.node, checked.length === 1));
  const key = args[0]?.type.kind === 'associative' ? args[0].type.key : undefined;
  if (key && node.ordinality) fail(node.span, problems.ordinalityOfAssociative());

  // The listed names are applied later. They are used here so that generated code has them too.
  const names = node.correlation?.columns ?? [];
  const arrays = args.map(({ array, type }, at) => {
    const name = type.element.kind === 'row' ? undefined : names[key ? 1 : at];
    return { array, element: columnFor(name ?? UNNAMED, { type: type.element, nullable: true }) };
  });
  const positionType = key ?? (node.ordinality ? { kind: context.settings.dialect.ordinalityType } : undefined);
  const position = positionType && {
    ...columnFor(names.at(key ? 0 : -1) ?? UNNAMED, { type: positionType, nullable: false }),
    ...(!key && { countsTo: MAX_ELEMENTS }),
  };
  const unnest: Relation = { kind: 'unnest', arrays, position };

  const elements = arrays.map(({ element }) => element);
  const [first] = elements;
  const bindings = first && fieldBindings(first);
  const relation: Relation = bindings ? { kind: 'project', input: unnest, bindings } : unnest;
  const columns = (bindings?.map(({ column }) => column) ?? elements).map(exposed);
  const types = args.map(({ type }) => type).filter((type) => type.kind === 'array');
  if (position && key) columns.unshift(exposed(position));
  else if (position) columns.push(exposedOrdinality(position, types));
  return { relation, columns, open: false };
}
