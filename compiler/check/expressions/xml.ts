import { unsupported } from '../../ir/build.js';
import type { Expression, SqlType } from '../../ir/index.js';
import { BOOLEAN, XML } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { stringType } from '../../values/strings/types.js';
import type { Context } from '../context.js';
import { resolveType } from '../resolve/types.js';
import { checkExpressions } from './index.js';

function resultType({ name, type }: Ast.XmlFunction, context: Context): SqlType {
  if (type) return resolveType(type, context);
  if (name === 'XML2CLOB' || name === 'XSLTRANSFORM') return stringType('large', 2 ** 31 - 1, context.settings);
  return name === 'XMLEXISTS' || name === 'VALIDATED' ? BOOLEAN : XML;
}

export const checkXml = (node: Ast.XmlFunction, context: Context): Expression =>
  unsupported(
    node.span,
    node.name === 'INTERPRET' || node.name === 'ROW CHANGE' ? node.name : 'XML',
    checkExpressions(node.operands, context),
    resultType(node, context),
  );
