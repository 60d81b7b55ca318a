// The values that a column gets when a statement gives it none.
import { lengthIn } from '../../../runtime/strings/units.js';
import { currentDatetime } from '../../builtins/registers.js';
import * as problems from '../../diagnostics/catalogue/program.js';
import { fail } from '../../diagnostics/reporter.js';
import { integer, literal, retype, unsupported } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { Expression, SqlType } from '../../ir/index.js';
import { isDatetime, isExact, isNumeric, sourceOf } from '../../ir/types.js';
import { convert, tryConvert } from '../../values/convert.js';
import type { Site } from '../../values/site.js';
import { constantText } from '../../values/strings/literal.js';
import { type Context, siteAt } from '../context.js';
import { checkExpression } from '../expressions/index.js';
import { tableScope } from '../scope.js';
import type { StoredColumn, TableShape } from './table-shape.js';

export const overRow = (table: TableShape, context: Context): Context => ({ ...context, scope: tableScope(table) });

/** What WITH DEFAULT means when it names no value. */
function defaultOfType(type: SqlType, site: Site): Expression {
  if (isDatetime(type)) return currentDatetime(type, site);
  if (isNumeric(type)) return convert(integer(0), type, 'column', site);
  if (type.kind === 'boolean') return literal(false, type);
  if (type.kind !== 'string' && type.kind !== 'binary') return literal(null, type);
  const pad = type.kind === 'string' ? ' ' : (type.blank ?? '\0');
  return literal(type.form === 'fixed' ? pad.repeat(type.length) : '', type);
}

function isMisfit(text: string | undefined, type: SqlType): boolean {
  if (text === undefined) return false;
  if (type.kind === 'string') return lengthIn(text.trimEnd(), type.units) > type.length;
  return isExact(type) && !/\d/.test(text);
}

export function checkDefault({ name, type, nullable, default: node }: StoredColumn, context: Context): Expression {
  if (!node) return literal(null, type);
  const site = siteAt(context, node.span);
  const source = sourceOf(type);
  if (node.kind === 'default') {
    if (nullable && context.settings.dialect.bareDefaultPrefersNull) return literal(null, type);
    return source === type ? defaultOfType(type, site) : retype(defaultOfType(source, site), type);
  }
  const given = checkExpression(node, { ...context, scope: undefined });
  const value = isMisfit(constantText(given), source) ? undefined : tryConvert(given, type, 'column', site);
  return value ?? fail(node.span, problems.invalidDefault(name, describeType(type)));
}

export function checkGeneration(column: StoredColumn, table: TableShape, context: Context): Expression | undefined {
  const { generator, type } = column;
  if (!generator || generator.kind === 'identity') return undefined;
  const site = siteAt(context, generator.span);
  if (generator.kind === 'expression') {
    return convert(checkExpression(generator.value, overRow(table, context)), type, 'column', site);
  }
  if (generator.kind !== 'rowChangeTimestamp')
    return unsupported(generator.span, 'A column that only Db2 can generate', [], type);
  const source = sourceOf(type);
  if (source.kind === 'unknown') return unsupported(generator.span, 'A column of unknown type', [], type);
  if (source.kind !== 'timestamp')
    fail(generator.span, problems.clauseForOtherType('ROW CHANGE TIMESTAMP', describeType(type)));
  return convert(currentDatetime(source, site), type, 'column', site);
}
