import type { Query } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { convert } from '../../values/convert.js';
import { type Context, siteAt } from '../context.js';
import { checkExpression } from '../expressions/index.js';
import { commonColumns } from './results.js';
import { withSources } from './row-scope.js';

export function checkValues({ rows, span }: Ast.Values, context: Context): Query {
  const site = siteAt(context, span);
  const inner = withSources(context, []);
  const checked = rows.map((row) => row.map((value) => checkExpression(value, inner)));
  const columns = commonColumns(checked, 'rows of VALUES', site);
  const converted = checked.map((row) =>
    row.map((value, position) => convert(value, columns[position]?.type ?? value.type, 'implicit', site)),
  );
  return { relation: { kind: 'values', columns, rows: converted }, columns, span };
}
