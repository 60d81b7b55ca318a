import * as problems from '../../diagnostics/catalogue/program.js';
import { fail } from '../../diagnostics/reporter.js';
import { logical, unsupported } from '../../ir/build.js';
import { conjunctsOf } from '../../ir/conjuncts.js';
import type { Expression, Join } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { commonType } from '../../values/common-type.js';
import { compare } from '../../values/compare.js';
import { convert } from '../../values/convert.js';
import { type Context, siteAt } from '../context.js';
import { checkCondition } from '../expressions/index.js';
import { joinedOn } from './conditions.js';
import { checkTableReference } from './from.js';
import { columnNamed, type Source, type SourceColumn, withSources } from './row-scope.js';
import { type From, mapColumns, nullable } from './sources.js';

const TYPES: Record<Ast.Join['type'], Join['type']> = {
  inner: 'inner',
  cross: 'inner',
  left: 'left',
  right: 'left',
  full: 'full',
  leftException: 'exception',
  rightException: 'exception',
};

function usedColumn(name: Ast.Identifier, sources: readonly Source[], side: string): Expression {
  const column = columnNamed(sources, name);
  if (column) return column.value;
  if (sources.some(({ open }) => open)) return unsupported(name.span, 'A column of an unknown table');
  return fail(name.span, problems.notAColumnOf(name.name, `The ${side} side of the join`));
}

type Sides = readonly [left: readonly Source[], right: readonly Source[]];

const usedColumns = (name: Ast.Identifier, [left, right]: Sides): [Expression, Expression] => [
  usedColumn(name, left, 'left'),
  usedColumn(name, right, 'right'),
];

/** The columns of USING come first, once each, with the value of the side that has one. */
function merged(node: Ast.Join, names: readonly Ast.Identifier[], sides: Sides, context: Context): Source[] {
  const columns = names.map((name) => {
    const site = siteAt(context, name.span);
    const [left, right] = usedColumns(name, sides);
    const type = commonType([left.type, right.type], site) ?? left.type;
    const operands = [left, right].map((value) => convert(value, type, 'implicit', site));
    const kept = isMirrored(node) ? right : left;
    const either: Expression = { kind: 'coalesce', type, nullable: true, operands };
    return {
      name: name.name,
      spelling: name.spelling,
      value: node.type === 'full' ? either : kept,
    };
  });
  const rest = mapColumns(sides.flat(), (column) =>
    names.some(({ name }) => name === column.name) ? { ...column, merged: true } : column,
  );
  return [{ name: undefined, columns, open: false }, ...rest];
}

const isMirrored = ({ type }: Ast.Join): boolean => type === 'right' || type === 'rightException';

function checkJoinCondition(
  { on, using }: { on: Ast.Expression | undefined; using: readonly Ast.Identifier[] | undefined },
  sides: Sides,
  preceding: readonly Source[],
  context: Context,
): Expression | undefined {
  if (on) return checkCondition(on, withSources(withSources(context, preceding), sides.flat()));
  return (
    using &&
    logical(
      'and',
      using.map((name) => compare('=', ...usedColumns(name, sides), siteAt(context, name.span))),
    )
  );
}

function commonNames({ span }: Ast.Join, [left, right]: Sides): Ast.Identifier[] {
  const shown = (sources: readonly Source[]): SourceColumn[] =>
    sources.flatMap(({ columns }) => columns).filter(({ name, hidden, merged }) => name && !hidden && !merged);
  const others = new Set(shown(right).map(({ name }) => name));
  return shown(left).flatMap(({ name, spelling }) => (others.has(name) ? { name, spelling, span } : []));
}

export function checkJoin(node: Ast.Join, preceding: readonly Source[], context: Context): From {
  const type = TYPES[node.type];
  const mirrored = isMirrored(node);
  const left = checkTableReference(node.left, preceding, context);
  // A side whose rows are kept without a match cannot depend on the other side.
  const visible = mirrored || type === 'full' ? preceding : [...preceding, ...left.sources];
  const right = checkTableReference(node.right, visible, context);
  const plain: Sides = [left.sources, right.sources];
  const using = node.natural ? commonNames(node, plain) : node.using;
  const condition = checkJoinCondition({ on: node.on, using }, plain, preceding, context);

  const sides: Sides = [
    mirrored || type === 'full' ? nullable(left.sources) : left.sources,
    !mirrored && type !== 'inner' ? nullable(right.sources) : right.sources,
  ];
  const [outer, inner] = mirrored ? [right, left] : [left, right];
  return {
    relation: joinedOn(
      { kind: 'join', type, left: outer.relation, right: inner.relation, condition: undefined },
      conjunctsOf(condition),
    ),
    sources: using ? merged(node, using, sides, context) : sides.flat(),
  };
}
