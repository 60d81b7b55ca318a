import { malformedDds } from '../../diagnostics/catalogue/syntax.js';
import { fail } from '../../diagnostics/reporter.js';
import type * as Ast from '../ast/index.js';
import { columnName, type DdsFile, type DdsFiles, type ResolvedField, resolveField, typeOf } from './fields.js';
import { objectName, value } from './parameters.js';
import { parametersOf } from './specifications.js';

export function physicalFile(file: DdsFile, files: DdsFiles): Ast.CreateTable {
  const { span } = file.name;
  const columns = file.fields.map((field) => column(resolveField(field, file, files)));
  const format = parametersOf(file.record, 'FORMAT')?.[0];
  const elements: Ast.TableElement[] = format
    ? [{ kind: 'like', table: objectName(format, span), copies: {}, span }]
    : columns;
  if (elements.length === 0) fail(span, malformedDds('This record format has no fields'));
  const name = { parts: [file.name], span };
  return {
    kind: 'createTable',
    orReplace: false,
    ifNotExists: false,
    name,
    elements: [...elements, ...uniqueKey(file, columns)],
    span,
  };
}

function column({ field, anchor }: ResolvedField): Ast.ColumnDefinition {
  const { span } = field;
  const name = columnName(field);
  const notNull = parametersOf(field, 'ALWNULL') === undefined;
  const given = parametersOf(field, 'DFT')?.[0];
  const implied: Ast.Default | undefined = notNull ? { kind: 'default', span } : undefined;
  return {
    kind: 'column',
    name,
    systemName: name === field.name ? undefined : field.name,
    type: anchor ?? typeOf(field),
    notNull,
    default: given ? value(given, span) : implied,
    hidden: false,
    span,
  };
}

/** A key without UNIQUE only orders the records for programs that read them one by one. */
function uniqueKey(file: DdsFile, columns: readonly Ast.ColumnDefinition[]): Ast.Constraint[] {
  const keys = file.entries.filter(({ level }) => level === 'K').map(({ name }) => name);
  if (!parametersOf(file.header, 'UNIQUE') || !keys[0]) return [];
  const keyColumns = keys.map((key) => columns.find(({ name, systemName }) => (systemName ?? name).name === key.name));
  const kind = keyColumns.every((found) => found?.notNull) ? 'primaryKey' : 'unique';
  return [
    { kind, columns: keys.map((key, index) => keyColumns[index]?.name ?? key), enforced: true, span: keys[0].span },
  ];
}
