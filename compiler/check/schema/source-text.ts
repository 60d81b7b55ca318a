// Tables and sequences as Db2's SQL, in one form whatever mixture of LIKE, AS, ALTER and DDS made them.
import { describeType } from '../../ir/describe-type.js';
import type {
  ColumnDefinition,
  Constraint,
  Counter,
  Named,
  ObjectName,
  SequenceDefinition,
  SqlType,
  StringType,
  TableColumn,
} from '../../ir/index.js';
import { objectText, quoted } from '../../ir/quoted-names.js';
import { REFERENTIAL_ACTIONS } from '../../ir/referential-actions.js';
import type * as Ast from '../../syntax/ast/index.js';
import { tokenize } from '../../syntax/lexer.js';
import { type Span, textOf } from '../../syntax/source.js';
import type { Settings } from '../../values/site.js';
import { stringType } from '../../values/strings/types.js';
import { definitionOf } from '../definitions/table-definition.js';
import type { StoredColumn, TableShape } from '../definitions/table-shape.js';

/** A spelling in mixed case is kept, since it decides the name in JavaScript. */
const spelt = ({ name, spelling }: Named): string =>
  spelling !== name && spelling !== spelling.toLowerCase() && spelling.toUpperCase() === name ? spelling : quoted(name);

/** The text on one line, without its comments. */
export function oneLine(span: Span): string {
  const text = textOf(span);
  return tokenize(text)
    .map(({ start, end }, index, all) => (start > (all[index - 1]?.end ?? start) ? ' ' : '') + text.slice(start, end))
    .join('');
}

function stringText(type: StringType, settings: Settings): string {
  const plain = describeType(type);
  if (type.latin1) return `${plain} CCSID 819`;
  if (type.units === stringType(type.form, 1, settings, { graphic: type.graphic }).units) return plain;
  return type.units === 'octets' ? `${plain} CCSID 1208` : plain.replace(')', ` ${type.units.toUpperCase()})`);
}

function typeText(type: SqlType, settings: Settings): string {
  if (type.kind === 'string') return stringText({ ...type, length: Math.max(type.length, 1) }, settings);
  if (type.kind === 'decimal' && type.zoned) return `NUMERIC(${type.precision},${type.scale})`;
  return 'name' in type && type.name ? objectText(type.name) : describeType(type);
}

/** The constants are written from their values, because those of DDS have no text in SQL. */
export function defaultText(node: Ast.Expression): string {
  if (node.kind === 'default') return '';
  if (node.kind === 'null') return 'NULL';
  if (node.kind === 'number') return node.text;
  if (node.kind === 'hex') return `${node.binary ? 'BX' : 'X'}'${node.digits}'`;
  if (node.kind === 'string') return `${node.graphic ? 'G' : ''}'${node.value.replaceAll("'", "''")}'`;
  if (node.kind === 'unary' && node.operand.kind === 'number') return node.operator + node.operand.text;
  return oneLine(node.span);
}

const counterText = ({ start, increment, min, max, cycle }: Counter): string =>
  `START WITH ${start} INCREMENT BY ${increment} MINVALUE ${min} MAXVALUE ${max}${cycle ? ' CYCLE' : ''}`;

function generatorText(generator: Ast.Generated, identity: Counter | undefined): string {
  const when = `GENERATED ${generator.always ? 'ALWAYS' : 'BY DEFAULT'}`;
  if (identity) return `${when} AS IDENTITY (${counterText(identity)})`;
  if (generator.kind === 'expression') return `${when} AS (${oneLine(generator.value.span)})`;
  return generator.kind === 'system'
    ? oneLine(generator.span)
    : `${when} FOR EACH ROW ON UPDATE AS ROW CHANGE TIMESTAMP`;
}

const columnText = (column: StoredColumn, definition: ColumnDefinition | undefined): string =>
  [
    spelt(column),
    column.systemName && `FOR COLUMN ${quoted(column.systemName)}`,
    typeText(column.type, column.origin.settings),
    !column.nullable && 'NOT NULL',
    column.default && `DEFAULT ${defaultText(column.default)}`.trimEnd(),
    column.generator && generatorText(column.generator, definition?.identity),
    column.hidden && 'IMPLICITLY HIDDEN',
  ]
    .filter(Boolean)
    .join(' ');

const listText = (columns: readonly TableColumn[]): string => `(${columns.map(({ name }) => quoted(name)).join(', ')})`;

function constraintText(constraint: Constraint): string {
  const name = constraint.name === undefined ? '' : `CONSTRAINT ${quoted(constraint.name)} `;
  if (constraint.kind === 'check') return `${name}CHECK (${constraint.text})`;
  const columns = listText(constraint.columns);
  if (constraint.kind !== 'foreignKey')
    return `${name}${constraint.kind === 'unique' ? 'UNIQUE' : 'PRIMARY KEY'} ${columns}`;
  const { parent, parentColumns, onDelete, onUpdate } = constraint;
  const target = `${objectText(parent)} ${parentColumns.length > 0 ? listText(parentColumns) : ''}`;
  return `${name}FOREIGN KEY ${columns} REFERENCES ${target} ON DELETE ${REFERENTIAL_ACTIONS[onDelete]} ON UPDATE ${REFERENTIAL_ACTIONS[onUpdate]}`;
}

const ON_COMMIT = { delete: 'DELETE ROWS', preserve: 'PRESERVE ROWS', drop: 'DROP' };

export function tableText(shape: TableShape): string {
  const { columns, constraints } = definitionOf(shape);
  const { temporary, systemName } = shape;
  const verb = temporary ? `${temporary.declared ? 'DECLARE' : 'CREATE'} GLOBAL TEMPORARY` : 'CREATE';
  const elements = [
    ...shape.columns.map((each, at) => columnText(each, columns[at])),
    ...constraints.map(constraintText),
  ];
  const head = `${verb} TABLE ${objectText(shape)}${systemName ? ` FOR SYSTEM NAME ${quoted(systemName)}` : ''}`;
  return `${head} (\n  ${elements.join(',\n  ')}\n)${temporary ? ` ON COMMIT ${ON_COMMIT[temporary.onCommit]}` : ''}`;
}

export const sequenceText = ({ name, type, counter }: SequenceDefinition, settings: Settings): string =>
  `CREATE SEQUENCE ${objectText(name)}\n  AS ${typeText(type, settings)}\n  ${counterText(counter)}`;

export const aliasText = (name: ObjectName, target: ObjectName): string =>
  `CREATE ALIAS ${objectText(name)} FOR ${objectText(target)}`;
