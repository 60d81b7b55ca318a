// The server's own routines. A session supplies them as it does external routines.
import { lastPart, written } from '../../catalog/naming.js';
import { unbuildablePart } from '../../ir/buildable.js';
import type { ObjectName, Parameter, Returns, Routine, SqlType } from '../../ir/index.js';
import { BIGINT, decimal, INTEGER } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { stringType, varchar } from '../../values/strings/types.js';
import { type Context, quietly } from '../context.js';
import { checkExpression } from '../expressions/index.js';
import { checkTarget, isTarget } from '../statements/assignment.js';
import type { RoutineKind } from './candidates.js';

type Shape = Pick<Parameter, 'name' | 'spelling' | 'mode' | 'type'>;

interface Service {
  readonly schemas: readonly string[];
  readonly name: string;
  readonly inputs: Readonly<Record<string, SqlType>>;
  readonly returns?: SqlType;
  readonly resultSets?: number;
}

function knownServices({ settings }: Context): Service[] {
  const COMMAND = varchar(32702, settings);
  return [
    { schemas: ['QSYS2', 'QSYS'], name: 'QCMDEXC', inputs: { COMMAND } },
    { schemas: ['QSYS2', 'QSYS'], name: 'QCMDEXC', inputs: { COMMAND, COMMAND_LENGTH: decimal(15, 5) } },
    { schemas: ['QSYS2'], name: 'QCMDEXC', inputs: { COMMAND }, returns: INTEGER },
    { schemas: ['SYSPROC'], name: 'MON_GET_APPLICATION_HANDLE', inputs: {}, returns: BIGINT },
    { schemas: ['SYSPROC'], name: 'MON_GET_APPLICATION_ID', inputs: {}, returns: varchar(128, settings) },
    { schemas: ['SYSTOOLS'], name: 'LPRINTF', inputs: { PRINT_STRING: stringType('large', 2 ** 20, settings) } },
    {
      schemas: ['SYSPROC'],
      name: 'ADMIN_CMD',
      inputs: { COMMAND: stringType('large', 2 ** 21, settings) },
      resultSets: 2,
    },
  ];
}

const declared = new WeakMap<Context['catalog'], Map<string, Routine>>();

/** Calls with the same signature share one routine, which is said to be where the first of them is. */
function serviceRoutine(
  head: ObjectName & { readonly returns: Returns; readonly maxResultSets: number },
  shapes: readonly Shape[],
  span: Span,
  { catalog }: Context,
): Routine {
  const routines = declared.get(catalog) ?? new Map<string, Routine>();
  const signature = JSON.stringify([head, shapes]);
  const parameters = shapes.map((shape) => ({ ...shape, hasDefault: false, span }));
  const routine = routines.get(signature) ?? {
    ...head,
    parameters,
    specific: undefined,
    returnsNullOnNullInput: false,
    external: true,
    span,
  };
  declared.set(catalog, routines.set(signature, routine));
  return routine;
}

/** The overloads of a service whose signature is known. */
export function findServices(kind: RoutineKind, qualified: Ast.QualifiedName, context: Context): Routine[] {
  const schema = qualified.parts.at(-2)?.name;
  return knownServices(context)
    .filter(({ name, returns }) => name === lastPart(qualified).name && kind === (returns ? 'function' : 'procedure'))
    .filter(({ schemas }) => schema === undefined || schemas.includes(schema))
    .map(({ schemas, name, inputs, returns: type, resultSets = 0 }) => {
      const returns: Returns = type ? { kind: 'scalar', type } : { kind: 'procedure' };
      const shapes = Object.entries(inputs).map(
        ([own, type]): Shape => ({ name: own, spelling: own, mode: 'in', type }),
      );
      const head = { schema: schemas[0], name, spelling: name, returns, maxResultSets: resultSets };
      return serviceRoutine(head, shapes, qualified.span, context);
    });
}

/** Any variable may be an output. */
function shapeOf({ name, value }: Ast.Argument, context: Context): Shape | undefined {
  const type = quietly(context, (quiet) => checkExpression(value, quiet))?.type;
  if (!type || unbuildablePart(type) || type.kind === 'cursor') return undefined;
  const isVariable = isTarget(value) && quietly(context, (quiet) => checkTarget(value, quiet)) !== undefined;
  return {
    name: name?.name ?? '',
    spelling: name?.name ?? '',
    mode: isVariable ? 'inout' : 'in',
    type: type.kind === 'untyped' ? varchar(1, context.settings) : type,
  };
}

/** Any other procedure of the server's takes its signature from the call, if every argument has a type. */
export function inferService({ name: qualified, args }: Ast.CallStatement, context: Context): Routine | undefined {
  const shapes = args.flatMap((argument) => shapeOf(argument, context) ?? []);
  if (shapes.length < args.length) return undefined;
  const { name } = lastPart(qualified);
  const schema = written({ ...qualified, parts: qualified.parts.slice(0, -1) }) || undefined;
  const head = { schema, name, spelling: name, returns: { kind: 'procedure' }, maxResultSets: 0 } as const;
  return serviceRoutine(head, shapes, qualified.span, context);
}
