// The XML functions, and the other forms with keywords among their operands. Only INTERPRET is built.
import { unsupported } from '../../ir/build.js';
import type { Expression, SqlType } from '../../ir/index.js';
import { BOOLEAN, XML } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { textOf } from '../../syntax/source.js';
import { interpret } from '../../values/strings/interpret.js';
import { stringType } from '../../values/strings/types.js';
import { type Context, siteAt } from '../context.js';
import { resolveType } from '../resolve/types.js';
import { checkExpressions } from './index.js';
import { findValue } from './names.js';

const PREDICATES = ['XMLEXISTS', 'VALIDATED', 'OVERLAPS'];
const NOT_XML = ['ROW CHANGE', 'OVERLAPS'];

function resultType({ name, type }: Ast.KeywordForm, context: Context): SqlType {
  if (type) return resolveType(type, context);
  if (name === 'XSLTRANSFORM') return stringType('large', 2 ** 31 - 1, context.settings);
  return PREDICATES.includes(name) ? BOOLEAN : XML;
}

/** XQuery can name a variable that no PASSING clause gives it. */
function noteXqueryVariables({ span }: Ast.KeywordForm, context: Context): void {
  for (const [, spelling = ''] of textOf(span).matchAll(/\$(\w+)/g))
    findValue({ parts: [{ name: spelling, spelling, span }], span }, context);
}

export function checkKeywordForm(node: Ast.KeywordForm, context: Context): Expression {
  const operands = checkExpressions(node.operands, context);
  if (node.name === 'XMLQUERY' || node.name === 'XMLEXISTS') noteXqueryVariables(node, context);
  const type = resultType(node, context);
  if (node.name === 'INTERPRET' && operands[0]) return interpret(operands[0], type, siteAt(context, node.span));
  return unsupported(node.span, NOT_XML.includes(node.name) ? node.name : 'XML', operands, type);
}
