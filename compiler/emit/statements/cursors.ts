import { conversionRulesOf } from '../../dialect.js';
import type {
  Block,
  Close,
  CursorDeclaration,
  CursorValue,
  Expression,
  Fetch,
  Open,
  Query,
  Variable,
} from '../../ir/index.js';
import { isScalar, sourceOf } from '../../ir/types.js';
import { walkStatements } from '../../ir/walk.js';
import { rowShape } from '../boundary/results.js';
import { Code } from '../code.js';
import { emitExpression } from '../expressions/index.js';
import { emitOperands } from '../expressions/operands.js';
import { bindColumn, computed, held, named, type Value } from '../expressions/value.js';
import { detached, type Frame, inBlock, writingFor, writingTo } from '../frame.js';
import { awaited, binary, call, constant, type Js, member, primary } from '../js.js';
import { startTrace, tellTrace, tracing } from '../monitor/index.js';
import { type DeclaredCursor, SESSION } from '../routine-scope.js';
import { emitAssignments } from './assignments.js';
import { setCounter } from './diagnostics.js';
import { emitUsing } from './dynamic.js';
import type { Complete } from './guard.js';
import { fetchLazily, openLazily } from './lazy-cursors.js';
import { offerResultSet } from './result-sets.js';
import { failingAtEnd, pushRows, valueInRow } from './rows.js';
import { awaitRows, cursorTraits, isOverTables, newCursor, openOverTables } from './table-cursors.js';

const mayBeOverTables = (cursor: CursorDeclaration | undefined): boolean =>
  !cursor?.query || isOverTables(cursor.query);

function overStatement(cursor: CursorDeclaration, statement: Variable, frame: Frame): Js {
  const operands = [primary(frame.routine.nameOf(statement)), constant(cursor.variable.name)];
  return frame.module.call('cursorOverStatement', SESSION, ...operands, ...cursorTraits(cursor, frame));
}

export function declareCursor(cursor: CursorDeclaration, frame: Frame): void {
  const { variable } = cursor;
  frame.routine.cursors.set(variable, { ...cursor, owner: frame.routine });
  const value = cursor.prepared
    ? overStatement(cursor, cursor.prepared, frame).text
    : newCursor(variable.name, cursor, frame);
  frame.code
    .section(variable.span)
    .line(`${cursor.query || cursor.prepared ? 'const' : 'let'} ${frame.routine.nameOf(variable)} = ${value};`);
}

function fillCursor(cursor: Js, query: Query, outer: Frame): void {
  const frame = writingFor(query.span, outer);
  const { module } = frame;
  const shape = rowShape(query.columns, module);
  if (isOverTables(query)) {
    const sharesArrays = module.program.allowArrayValueChanges === true;
    openOverTables(query, { cursor, shape, sharesArrays, use: 'streamed-cursor' }, frame);
    return;
  }
  const rows = primary(frame.names.fresh('rows'));
  frame.code.line(`const ${rows.text} = ${cursor.text}.open(${shape.text});`);
  const traced = startTrace({ node: query.relation, use: 'listed-cursor' }, frame);
  failingAtEnd(cursor, query, traced, (inside) => pushRows(query, rows, inside));
  tellTrace(traced, 'endWith', cursor);
}

/** The cursors that may hold a query over tables open, and that no result set keeps open after their block. */
export function cursorsToClose({ cursors, body, handlers }: Block, frame: Frame): Js[] {
  if (!frame.routine.effects.session) return [];
  const returned = new Set<Variable>();
  walkStatements([...body, ...handlers.flatMap((handler) => handler.body)], {
    statement(node) {
      if (node.kind === 'set-result-sets') for (const cursor of node.cursors) returned.add(cursor);
    },
    expression: () => false,
  });
  return cursors
    .filter((cursor) => mayBeOverTables(cursor) && !cursor.returnTo && !returned.has(cursor.variable))
    .map(({ variable }) => primary(frame.routine.nameOf(variable)));
}

export function emitCursorValue({ parameters, query, withHold }: CursorValue, frame: Frame): Value {
  const name = frame.names.fresh('cursorValue');
  const cursor = primary(frame.names.fresh('cursor'));
  const names = [cursor.text, ...parameters.map((parameter) => frame.routine.nameOf(parameter))].join(', ');
  const arrow = `${frame.routine.effects.session ? 'async ' : ''}(${names}) =>`;
  const body = frame.code.block(
    `const ${name} = new ${frame.module.runtime('Cursor')}('variable', ${arrow}`,
    new Code(),
    `${['}', ...cursorTraits({ withHold }, frame).map(({ text }) => text)].join(', ')});`,
  );
  fillCursor(cursor, query, writingTo(frame, body));
  return named(name, false);
}

const declarationOf = (cursor: Expression, frame: Frame): DeclaredCursor | undefined =>
  cursor.kind === 'variable' ? frame.routine.cursors.get(cursor.variable) : undefined;

function emitCursor(node: Expression, frame: Frame): Js {
  const cursor = emitExpression(node, frame);
  return declarationOf(node, frame) ? cursor : held(computed(frame.module.call('someCursor', cursor)), frame, 'cursor');
}

function openBySource(node: Open, outer: Frame): void {
  const { cursor, operands, using } = node;
  // Only a routine with a session can open a cursor over a prepared statement.
  const frame = outer.routine.effects.session ? tracing({ node, use: 'dynamic' }, outer) : outer;
  const values = using
    ? [emitExpression(cursor, frame), ...emitUsing(operands, frame)]
    : emitOperands([cursor, ...operands], frame);
  const js = frame.module.call('openCursorValue', ...values);
  frame.code.line(`${(frame.routine.effects.session ? awaited(js) : js).text};`);
  tellTrace(frame, 'end');
}

export function emitOpen(node: Open, frame: Frame): void {
  const declaration = declarationOf(node.cursor, frame);
  if (!declaration?.query) openBySource(node, frame);
  else if (declaration.lazy) openLazily(declaration.variable, declaration.query, frame);
  else fillCursor(emitCursor(node.cursor, frame), declaration.query, frame);
  if (declaration?.returnTo)
    offerResultSet(emitCursor(node.cursor, frame), declaration.returnTo, { ...frame, routine: declaration.owner });
}

export function emitClose(node: Close, frame: Frame): void {
  frame.code.line(`${member(emitCursor(node.cursor, frame), 'close').text}();`);
}

function fetchRow({ move }: Fetch, cursor: Js, frame: Frame): Js {
  if (!move) return call(member(cursor, 'next').text);
  return call(
    member(cursor, 'move').text,
    constant(move.from),
    binary(emitExpression(move.offset, frame), '??', constant(0)),
  );
}

/** FETCH BEFORE and FETCH AFTER, which find no row and miss none. */
const onlyMoves = ({ move, assignments }: Fetch): boolean =>
  assignments.length === 0 && move?.offset.kind === 'literal' && move.offset.value === 0 && move.from !== 'relative';

export function emitFetch(node: Fetch, frame: Frame, complete: Complete): void {
  const { module } = frame;
  const declaration = declarationOf(node.cursor, frame);
  if (declaration?.lazy && declaration.query)
    return fetchLazily(node, declaration.variable, declaration.query, frame, complete);
  const cursor = emitCursor(node.cursor, frame);
  if (frame.routine.effects.session && mayBeOverTables(declaration)) {
    if (node.move) frame.code.line(`await ${module.call('readCursors', cursor).text};`);
    else awaitRows(cursor, frame);
  }
  const row = primary(frame.names.fresh('row'));
  frame.code.line(`const ${row.text} = ${fetchRow(node, cursor, frame).text};`);
  if (onlyMoves(node)) return;
  setCounter('row-count', primary(`${row.text} >= 0 ? 1 : 0`), frame);

  const found = inBlock(frame, `if (${row.text} >= 0)`);
  for (const [position, column] of node.columns.entries()) {
    const type = sourceOf(column.type);
    if (node.converts) {
      const wanted = module.constant(isScalar(type) ? type : null);
      const rules = module.constant(conversionRulesOf(module.program.dialect), 'conversionRules');
      const value = module.call('fetchedValue', cursor, constant(position), wanted, rules);
      bindColumn(column, computed(value, { nullable: true, effects: true }), found);
    } else
      frame.columns.set(
        column,
        computed(valueInRow(member(cursor, 'values'), row, position), { nullable: true, simple: true }),
      );
  }
  emitAssignments(node.assignments, found);

  const missing = detached(frame);
  complete(primary(module.runtime('NOT_FOUND')), missing);
  if (!missing.code.isEmpty) frame.code.continueBlock('else', missing.code);
}
