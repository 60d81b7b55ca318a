// All that a database and a data change need to know of a table. Its faults were reported where it is defined.
import { readColumn, unsupported } from '../../ir/build.js';
import type { ColumnDefinition, Constraint, TableDefinition } from '../../ir/index.js';
import { quietly } from '../context.js';
import { checkDefault, checkGeneration } from './column-values.js';
import { checkConstraint } from './constraints.js';
import { counterOf } from './sequences.js';
import type { StoredColumn, StoredConstraint, TableShape } from './table-shape.js';

function defineColumn(column: StoredColumn, shape: TableShape): ColumnDefinition {
  const { generator, origin, span, type } = column;
  const faulty = unsupported(span, `The faulty column ${column.name}`, [readColumn(column)], type);
  const values = quietly(origin, (context) => ({
    default: checkDefault(column, context),
    generation: checkGeneration(column, shape, context),
  }));
  const identity = generator?.kind === 'identity' ? counterOf(generator.options, type) : undefined;
  return { column, default: faulty, generation: undefined, ...values, identity, span };
}

const defineConstraint = (node: StoredConstraint, shape: TableShape): Constraint | undefined =>
  node.enforced ? quietly(node.origin, (context) => checkConstraint(node, shape, context)) : undefined;

const definitions = new WeakMap<TableShape, TableDefinition>();

export function definitionOf(shape: TableShape): TableDefinition {
  const definition = definitions.get(shape) ?? {
    kind: 'table',
    table: shape,
    columns: shape.columns.map((column) => defineColumn(column, shape)),
    constraints: shape.constraints.flatMap((node) => defineConstraint(node, shape) ?? []),
  };
  definitions.set(shape, definition);
  return definition;
}
