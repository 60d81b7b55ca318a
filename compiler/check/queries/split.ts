// SYSTOOLS.SPLIT of Db2 for i, which is the UNNEST of a list of pieces.
import { written } from '../../catalog/naming.js';
import { apply, literal, newColumn } from '../../ir/build.js';
import type { ArrayType } from '../../ir/index.js';
import { BIGINT, MAX_CARDINALITY } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { stringType } from '../../values/strings/types.js';
import type { Context } from '../context.js';
import { checkText } from '../expressions/text.js';
import { findCandidates } from '../resolve/candidates.js';
import { type Derived, derivedFrom } from './sources.js';

const PARAMETERS = ['INPUT_LIST', 'DELIMITER', 'ESCAPE'];

function isSplit({ name }: Ast.TableFunction, context: Context): boolean {
  if (!['SYSTOOLS.SPLIT', 'SPLIT'].includes(written(name))) return false;
  const { routines, doubtful } = findCandidates('function', name, context);
  return routines.length === 0 && !doubtful;
}

/** Undefined if the call is of another function, or has other arguments. */
export function checkSplit(node: Ast.TableFunction, context: Context): Derived | undefined {
  if (!isSplit(node, context)) return undefined;
  const given = PARAMETERS.map((wanted) => node.args.find(({ name }, at) => (name?.name ?? PARAMETERS[at]) === wanted));
  if (!given[0] || !given[1] || !node.args.every((argument) => given.includes(argument))) return undefined;

  const text = stringType('large', 2 ** 20, context.settings);
  const operands = given.map((argument) => (argument ? checkText(argument.value, context) : literal(null, text)));
  const name = { schema: 'SYSTOOLS', name: 'SPLIT', spelling: 'split' };
  const type: ArrayType = { kind: 'array', name, element: text, maxCardinality: MAX_CARDINALITY };
  const array = apply({ runtime: 'splitText', takesNull: true, total: true }, operands, type);
  const position = newColumn('ORDINAL_POSITION', { type: BIGINT, nullable: false });
  const element = newColumn('ELEMENT', { type: text, nullable: true });
  return derivedFrom({
    relation: { kind: 'unnest', arrays: [{ array, element }], position },
    columns: [position, element],
  });
}
