import { notSupported } from '../../diagnostics/catalogue/support.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { definitionsOf } from '../../ir/definitions.js';
import type { Define, Program, TableDefinition, Unsupported } from '../../ir/index.js';
import { walkStatements } from '../../ir/walk.js';
import { translated } from '../untranslatable.js';
import { constraintParts } from './constraints.js';
import { counterSql } from './counters.js';
import { ddlOf } from './ddl.js';
import { columnType } from './tables.js';

const COUNTER_HINT = 'A counter must move, stay within BIGINT and, with CYCLE, start inside its range.';

function partAtFault({ table, columns, constraints }: TableDefinition, program: Program): Unsupported | undefined {
  for (const { column, identity, span } of columns) {
    if (!translated(() => columnType(column.type))) return { feature: `The type of the column ${column.name}`, span };
    if (identity && !translated(() => counterSql(identity)))
      return { feature: 'This identity', hint: COUNTER_HINT, span };
  }
  const constraint = constraints.find((each) => !translated(() => constraintParts(each, table, program)));
  const hint =
    constraint?.kind === 'foreignKey'
      ? 'Its parent has no primary key.'
      : 'PostgreSQL enforces it, and has no exact form of something that it uses.';
  return constraint && { feature: 'This constraint', hint, span: constraint.span };
}

function faultOf({ change, span }: Define, program: Program): Unsupported {
  const object = change.action === 'drop' ? undefined : change.object;
  if (object?.kind === 'sequence') return { feature: 'This sequence', hint: COUNTER_HINT, span };
  const part = object?.kind === 'table' ? partAtFault(object, program) : undefined;
  return part ?? { feature: 'This statement', hint: 'PostgreSQL has no exact form of it.', span };
}

/** Reports the DDL that PostgreSQL cannot carry out as Db2 would. */
export function reportUntranslatable(program: Program, reporter: Reporter): void {
  const faults = new Map<Unsupported['span'], Unsupported>();
  for (const { body } of definitionsOf(program)) {
    walkStatements(body, {
      statement(node) {
        if (node.kind !== 'define' || translated(() => ddlOf(node.change, program))) return;
        const fault = faultOf(node, program);
        faults.set(fault.span, fault);
      },
    });
  }
  for (const { span, feature, hint } of faults.values()) reporter.report(span, notSupported(feature, hint));
}
