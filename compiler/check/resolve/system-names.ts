import { lastPart } from '../../catalog/naming.js';
import type * as Ast from '../../syntax/ast/index.js';

/** The schemas that built-in functions are in, on one Db2 or the other. */
const BUILTIN_SCHEMAS = ['SYSIBM', 'SYSFUN', 'SYSIBMADM', 'QSYS2'];

/** The name of the built-in function that a call may mean. It is empty if the call names some other schema. */
export function systemNameOf(name: Ast.QualifiedName): string {
  const schema = name.parts.at(-2)?.name;
  return schema === undefined || BUILTIN_SCHEMAS.includes(schema) ? lastPart(name).name : '';
}
