import { notGenerated } from '../../diagnostics/catalogue/tables.js';
import { fail } from '../../diagnostics/reporter.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { columnOf } from './columns.js';
import { addElement, completed, filledBy, type StoredColumn, storableType, type TableShape } from './table-shape.js';

function changeColumn(column: StoredColumn, change: Ast.ColumnChange, context: Context): StoredColumn {
  switch (change.kind) {
    case 'setType':
      return { ...column, type: storableType(change.type, context) };
    case 'setNotNull':
      return { ...column, nullable: !change.notNull };
    case 'setDefault':
      return filledBy(column, { default: change.value });
    case 'setGenerated':
      return filledBy(column, { generator: change.generated });
    case 'alterIdentity': {
      const { generator } = column;
      if (!generator) fail(change.span, notGenerated(column.name));
      const options = generator.kind === 'identity' && { options: { ...generator.options, ...change.options } };
      return filledBy(column, { generator: { ...generator, ...options, always: change.always ?? generator.always } });
    }
  }
}

const keyColumnsOf = (node: Ast.Constraint): readonly Ast.Identifier[] => (node.kind === 'check' ? [] : node.columns);

function applyAction(shape: TableShape, action: Ast.TableAction, context: Context): TableShape {
  const { columns, constraints } = shape;
  const replacing = (name: Ast.Identifier, change: (column: StoredColumn) => StoredColumn[]): TableShape => {
    const old = columnOf(shape, name);
    return { ...shape, columns: columns.flatMap((column) => (column === old ? change(old) : column)) };
  };
  const isSubject = (subject: Ast.Identifier) => (name: Ast.Identifier) =>
    columnOf(shape, name) === columnOf(shape, subject);
  switch (action.kind) {
    case 'add':
      return addElement(shape, action.element, context);
    case 'dropColumn':
      return {
        ...replacing(action.column, () => []),
        constraints: constraints.filter((constraint) => !keyColumnsOf(constraint).some(isSubject(action.column))),
      };
    case 'renameColumn': {
      const rename = (name: Ast.Identifier): Ast.Identifier => (isSubject(action.column)(name) ? action.to : name);
      return {
        ...replacing(action.column, (column) => [{ ...column, name: action.to.name, spelling: action.to.spelling }]),
        constraints: constraints.map((each) =>
          'columns' in each ? { ...each, columns: each.columns.map(rename) } : each,
        ),
      };
    }
    case 'alterColumn':
      return replacing(action.column, (column) => [
        changeColumn({ ...column, origin: context }, action.change, context),
      ]);
    case 'setEnforced': {
      const { name, enforced } = action;
      return {
        ...shape,
        constraints: constraints.map((each) => (each.name?.name === name.name ? { ...each, enforced } : each)),
      };
    }
    case 'dropPrimaryKey':
      return { ...shape, constraints: constraints.filter(({ kind }) => kind !== 'primaryKey') };
    case 'dropConstraint':
      return { ...shape, constraints: constraints.filter(({ name }) => name?.name !== action.name.name) };
  }
}

export function alterShape(shape: TableShape, { actions }: Ast.AlterTable, context: Context): TableShape {
  const altered = actions.reduce(
    (before, action) => context.reporter.attempt(() => applyAction(before, action, context)) ?? before,
    shape,
  );
  return completed(altered, context);
}
