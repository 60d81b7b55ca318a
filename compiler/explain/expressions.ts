// Writes the IR as short text that reads like SQL. Conversions are left out, and a built-in has its runtime's name.

import { publishDate, publishDecimal, publishTime } from '../../runtime/index.js';
import type { Apply, Column, Expression, Fold, Literal, Relation, SortKey, Target } from '../ir/index.js';
import { qualifiedName, sourceOf, WIRE_TEXT } from '../ir/types.js';
import { isJoin } from '../values/strings/concatenate.js';
import type { Places } from './places.js';
import { sequenceUseOf } from './sequences.js';

const LONGEST = 100;

const COMPARISONS: Readonly<Record<string, string>> = {
  distinct: 'IS DISTINCT FROM',
  'not-distinct': 'IS NOT DISTINCT FROM',
};

export function shortened(text: string): string {
  const characters = [...text.replace(/\s+/g, ' ')];
  return characters.length > LONGEST ? `${characters.slice(0, LONGEST - 1).join('')}…` : characters.join('');
}

function literalText({ value, type: declared }: Literal): string {
  const type = sourceOf(declared);
  if (typeof value === 'string') return `'${value.replaceAll("'", "''")}'`;
  if (value === null || typeof value === 'boolean') return String(value).toUpperCase();
  if (type.kind === 'decimal') return publishDecimal(value, type);
  if (type.kind === 'date') return `'${publishDate(Number(value))}'`;
  return type.kind === 'time' ? `'${publishTime(Number(value))}'` : String(value);
}

const fieldName = ({ type }: Expression | Target, position: number): string | undefined =>
  type.kind === 'row' ? type.fields[position]?.spelling : undefined;

export const withoutConversions = (node: Expression): Expression =>
  node.kind === 'rescale' || node.kind === 'retype' || node.kind === 'cached' ? withoutConversions(node.operand) : node;

export class Phrases {
  /** The columns that have no name, or none that tells them apart. */
  readonly #definitions = new Map<Column, () => string>();
  /** A shared value is mentioned several times at each level of GREATEST(a, b, c, …), so each text is made once. */
  readonly #texts = new Map<Expression, string>();

  constructor({ statements, expressions, relations }: Places) {
    const subjects = [...statements.keys()].flatMap((node) => (node.kind === 'if' && node.subject) || []);
    const shared = [...expressions.keys()].filter((node) => node.kind === 'let');
    for (const { column, value } of [...subjects, ...shared]) this.#definitions.set(column, () => this.#operand(value));
    for (const relation of relations.keys()) this.#define(relation);
    const sources = [...relations.keys()].flatMap((node) => (node.kind === 'unnest' ? node.arrays : []));
    for (const { array, element } of sources) {
      const isAmbiguous = sources.some((other) => other.element !== element && other.element.name === element.name);
      if (isAmbiguous) this.#definitions.set(element, () => `${this.of(array)}.${element.spelling}`);
    }
  }

  of = (node: Expression): string => {
    const text = this.#texts.get(node) ?? shortened(this.#text(node));
    this.#texts.set(node, text);
    return text;
  };

  list = (nodes: readonly Expression[]): string => nodes.map(this.of).join(', ');

  target(node: Target): string {
    if (node.kind === 'element') return `${this.target(node.array)}[${this.of(node.index)}]`;
    if (node.kind === 'field') return `${this.target(node.row)}.${fieldName(node.row, node.position)}`;
    return node.variable.spelling;
  }

  order = (keys: readonly SortKey[]): string =>
    keys.map(({ value, descending }) => `${this.of(value)}${descending ? ' DESC' : ''}`).join(', ');

  foldOperands = ({ operands, distinct, orderBy }: Fold): string => {
    const order = orderBy.length > 0 ? ` ORDER BY ${this.order(orderBy)}` : '';
    return `${distinct ? 'DISTINCT ' : ''}${this.list(operands) || '*'}${order}`;
  };

  fold = (fold: Fold): string => {
    const made = fold.function;
    const name = made.kind === 'array' ? 'ARRAY_AGG' : made.kind.toUpperCase();
    return `${made.kind === 'accumulator' ? made.runtime : name}(${this.foldOperands(fold)})`;
  };

  #define(node: Relation): void {
    for (const fold of 'folds' in node ? node.folds : []) this.#definitions.set(fold.column, () => this.fold(fold));
    const keys = node.kind === 'aggregate' ? node.keys : [];
    const unnamed = node.kind === 'project' ? node.bindings.filter(({ column }) => column.spelling === '') : [];
    for (const { column, value } of [...keys, ...unnamed]) this.#definitions.set(column, () => this.#operand(value));
  }

  #operand(node: Expression): string {
    const { kind } = withoutConversions(node);
    return ['arithmetic', 'comparison', 'and', 'or'].includes(kind) ? `(${this.of(node)})` : this.of(node);
  }

  #applied(node: Apply): string {
    const { operation, operands, type } = node;
    const sequence = sequenceUseOf(node);
    if (sequence) return `${sequence.value} VALUE FOR ${sequence.name}`;
    if (type === WIRE_TEXT) return this.list(operands);
    if (isJoin(operation)) return operands.map(this.of).join(' || ');
    return `${operation.runtime}(${this.list(operands)})`;
  }

  #text(node: Expression): string {
    switch (node.kind) {
      case 'literal':
        return literalText(node);
      case 'variable':
      case 'global':
        return node.variable.spelling;
      case 'column':
        return this.#definitions.get(node.column)?.() ?? (node.column.spelling || 'value');
      case 'let':
        return this.of(node.body);
      case 'rescale':
      case 'retype':
      case 'cached':
        return this.of(node.operand);
      case 'apply':
        return this.#applied(node);
      case 'arithmetic':
        if (node.operator === 'mod') return `MOD(${this.list([node.left, node.right])})`;
        return `${this.#operand(node.left)} ${node.operator} ${this.#operand(node.right)}`;
      case 'comparison':
        return `${this.of(node.left)} ${COMPARISONS[node.operator] ?? node.operator} ${this.of(node.right)}`;
      case 'and':
        return node.operands.map((each) => (each.kind === 'or' ? this.#operand(each) : this.of(each))).join(' AND ');
      case 'or':
        return node.operands.map(this.of).join(' OR ');
      case 'not':
        return `NOT (${this.of(node.operand)})`;
      case 'is-null':
        return `${this.#operand(node.operand)} IS NULL`;
      case 'case': {
        const arms = node.branches.map(({ when, result }) => `WHEN ${this.of(when)} THEN ${this.of(result)}`);
        return `CASE ${arms.join(' ')} ELSE ${this.of(node.otherwise)} END`;
      }
      case 'coalesce':
        return `COALESCE(${this.list(node.operands)})`;
      case 'invoke':
        return `${qualifiedName(node.routine)}(${this.list(node.operands)})`;
      case 'element':
        return `${this.of(node.array)}[${this.of(node.index)}]`;
      case 'field':
        return `${this.of(node.row)}.${fieldName(node.row, node.position)}`;
      case 'construct':
        return node.type.kind === 'row' ? `(${this.list(node.items)})` : `ARRAY[${this.list(node.items)}]`;
      case 'cardinality':
        return `CARDINALITY(${this.of(node.array)})`;
      case 'trim-array':
        return `TRIM_ARRAY(${this.list([node.array, node.count])})`;
      case 'delete-elements':
        return `ARRAY_DELETE(${this.list([node.array, ...node.keys])})`;
      case 'scalar':
        return '(SELECT …)';
      case 'collect':
        return 'ARRAY[SELECT …]';
      case 'exists':
        return 'EXISTS (SELECT …)';
      case 'any-row':
        return `ANY (SELECT … WHERE ${this.of(node.condition)})`;
      case 'cursor-value':
        return 'CURSOR FOR SELECT …';
      case 'diagnostics':
        return node.item.toUpperCase().replace('-', '_');
      case 'unsupported':
        return node.feature;
    }
  }
}
