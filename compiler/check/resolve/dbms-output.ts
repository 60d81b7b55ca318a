// The one system module that is built, and not only accepted.
import type { ArrayType, Parameter, Routine, RuntimeName, SqlType, StringType } from '../../ir/index.js';
import { INTEGER, MAX_CARDINALITY } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';

const HOME = { schema: 'SYSIBMADM', module: { name: 'DBMS_OUTPUT', spelling: 'DBMS_OUTPUT' } };
const LINE: StringType = { kind: 'string', form: 'varying', length: 32672, units: 'codeunits16', graphic: false };
const LINES: ArrayType = {
  kind: 'array',
  name: { ...HOME, name: 'CHARARR', spelling: 'CHARARR' },
  element: LINE,
  maxCardinality: MAX_CARDINALITY,
};

type Signature = readonly [RuntimeName, ...(readonly [Parameter['mode'], string, SqlType])[]];

const PROCEDURES: Readonly<Record<string, readonly Signature[]>> = {
  PUT: [['outputPut', ['in', 'ITEM', LINE]]],
  PUT_LINE: [['outputPutLine', ['in', 'ITEM', LINE]]],
  NEW_LINE: [['outputNewLine']],
  GET_LINE: [['outputGetLine', ['out', 'LINE', LINE], ['out', 'STATUS', INTEGER]]],
  GET_LINES: [['outputGetLines', ['out', 'LINES', LINES], ['inout', 'NUMLINES', INTEGER]]],
  ENABLE: [['outputEnable'], ['outputEnable', ['in', 'BUFFER_SIZE', INTEGER]]],
  DISABLE: [['outputDisable']],
};

function memberName({ parts }: Ast.QualifiedName): string | undefined {
  const isMember = parts.at(-2)?.name === HOME.module.name && (parts.at(-3)?.name ?? HOME.schema) === HOME.schema;
  return isMember ? parts.at(-1)?.name : undefined;
}

export const findSystemType = (name: Ast.QualifiedName): SqlType | undefined =>
  memberName(name) === LINES.name.name ? LINES : undefined;

export function findSystemProcedures(qualified: Ast.QualifiedName): Routine[] {
  const { span } = qualified;
  const name = memberName(qualified);
  if (name === undefined || !Object.hasOwn(PROCEDURES, name)) return [];
  return (PROCEDURES[name] ?? []).map(([runtime, ...parameters]) => ({
    ...HOME,
    name,
    spelling: name,
    specific: undefined,
    parameters: parameters.map(([mode, name, type]) => ({ name, spelling: name, type, mode, hasDefault: false, span })),
    returns: { kind: 'procedure' },
    maxResultSets: 0,
    returnsNullOnNullInput: false,
    runtime,
    span,
  }));
}
