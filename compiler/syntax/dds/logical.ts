import type * as Ast from '../ast/index.js';
import { identifier, selectFrom } from '../nodes.js';
import type { Span } from '../source.js';
import { columnName, type DdsFile } from './fields.js';
import { objectName, value } from './parameters.js';
import { type Keyword, parametersOf, type Specification } from './specifications.js';

const comparisons = new Map<string | undefined, Ast.ComparisonOperator>([
  ['EQ', '='],
  ['NE', '<>'],
  ['LT', '<'],
  ['NL', '>='],
  ['GT', '>'],
  ['NG', '<='],
  ['LE', '<='],
  ['GE', '>='],
]);

const derives = (field: Specification): boolean =>
  field.length !== '' ||
  field.dataType !== '' ||
  field.keywords.some(({ name }) => /^(?:CONCAT|SST|TRNTBL)$/.test(name));

/** A logical file over one physical file is a view, and with UNIQUE also an index. */
export function logicalFile(file: DdsFile): Ast.Statement[] {
  const { span } = file.name;
  const [parent, ...otherParents] = parametersOf(file.record, 'PFILE') ?? [];
  const formatCount = file.entries.filter(({ level }) => level === 'R').length;
  if (!parent || otherParents.length > 0 || formatCount > 1 || file.fields.some(derives)) {
    return [{ kind: 'unsupported', feature: 'a logical file with a join, several formats or derived fields', span }];
  }
  const table = objectName(parent, span);
  const where = selection(file.entries);
  const listed = file.fields.length > 0 && { items: file.fields.map(selectItem) };
  const name = { parts: [file.name], span };
  const view: Ast.CreateView = {
    kind: 'createView',
    recursive: false,
    orReplace: false,
    name,
    query: selectFrom({ kind: 'table', name: table, span }, { ...listed, where }),
    span,
  };
  if (!parametersOf(file.header, 'UNIQUE')) return [view];

  const keys = file.entries
    .filter(({ level }) => level === 'K')
    .map((key) => ({
      value: sourceOf(file.fields.find((field) => field.name.name === key.name.name) ?? key),
      descending: false,
      span,
    }));
  const indexName = { parts: [identifier(`${file.name.name}_KEY`, span)], span };
  return [view, { kind: 'createIndex', name: indexName, table, unique: true, nullsDistinct: false, keys, where, span }];
}

const sourceOf = (field: Specification): Ast.Expression =>
  value(parametersOf(field, 'RENAME')?.[0] ?? field.name.name, field.span);

const selectItem = (field: Specification): Ast.SelectItem => ({
  kind: 'item',
  value: sourceOf(field),
  alias: columnName(field),
  span: field.span,
});

/** The first select or omit rule that fits a record decides. If none fits, the opposite of the last rule does. */
function selection(entries: readonly Specification[]): Ast.Expression | undefined {
  const rules: { readonly selects: boolean; readonly tests: Ast.Expression[]; readonly span: Span }[] = [];
  for (const entry of entries) {
    if (entry.level === 'S' || entry.level === 'O')
      rules.push({ selects: entry.level === 'S', tests: [], span: entry.span });
    rules.at(-1)?.tests.push(...entry.keywords.flatMap((keyword) => test(entry, keyword) ?? []));
  }
  const last = rules.at(-1);
  if (!last) return undefined;
  const { span } = last;
  const verdict = (selects: boolean): Ast.Expression => value(selects ? '1' : '0', span);
  const branches = rules
    .filter(({ tests }) => tests.length > 0)
    .map(({ selects, tests }) => ({ when: allOf(tests, span), result: verdict(selects) }));
  // A last rule with no test is ALL.
  const otherwise = verdict(last.tests.length === 0 ? last.selects : !last.selects);
  const left: Ast.Expression = branches.length > 0 ? { kind: 'case', branches, otherwise, span } : otherwise;
  return { kind: 'comparison', operator: '=', left, right: verdict(true), span };
}

const allOf = (operands: readonly Ast.Expression[], span: Span): Ast.Expression =>
  operands.length === 1 && operands[0] ? operands[0] : { kind: 'logical', operator: 'and', operands, span };

function test({ name, span }: Specification, keyword: Keyword): Ast.Expression | undefined {
  const operand = value(name.name, span);
  const items = keyword.parameters.map((parameter) => value(parameter, span));
  const [first, second] = items;
  if (keyword.name === 'VALUES') return { kind: 'in', negated: false, operand, items, span };
  if (!first || !second) return undefined;
  if (keyword.name === 'RANGE') return { kind: 'between', negated: false, operand, low: first, high: second, span };
  const operator = comparisons.get(keyword.parameters[0]);
  if (!operator) return undefined;
  if (second.kind === 'null') return { kind: 'is', negated: operator !== '=', operand, test: 'null', span };
  return { kind: 'comparison', operator, left: operand, right: second, span };
}
