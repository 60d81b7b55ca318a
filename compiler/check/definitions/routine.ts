// The header of a routine: all that its callers need.
import type { Entry } from '../../catalog/entries.js';
import { lastPart } from '../../catalog/naming.js';
import * as problems from '../../diagnostics/catalogue/routines.js';
import { literal } from '../../ir/build.js';
import type { Expression, ObjectName, Parameter, Returns, Routine } from '../../ir/index.js';
import { qualifiedName } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { resolveType } from '../resolve/types.js';
import { checkLazyDefault, type LazyDefault } from './defaults.js';
import { lazily } from './lazy.js';
import { procedureFormOf } from './output-functions.js';
import { applyOptions } from './set-options.js';
import { defineFields } from './types.js';

/** What callers need to know beyond the signature that the IR holds. */
interface Header {
  readonly node: Ast.CreateRoutine;
  readonly defaults: ReadonlyMap<Parameter, LazyDefault>;
  /** The form in which a function with outputs is built. */
  readonly procedure?: Routine | undefined;
}

const headers = new WeakMap<Routine, Header>();

function declareParameter(node: Ast.Parameter, context: Context): Parameter {
  const { name = '', spelling = '', span = node.span } = node.name ?? {};
  const isMisplaced = node.default && node.mode === 'out';
  if (isMisplaced) context.reporter.report(node.span, problems.defaultOnOutput(name));
  const hasDefault = !isMisplaced && node.default !== undefined;
  return { name, spelling, span, type: resolveType(node.type, context), mode: node.mode, hasDefault };
}

function declareReturns(node: Ast.Returns | undefined, context: Context): Returns {
  if (!node) return { kind: 'procedure' };
  if (node.kind === 'scalar') return { kind: 'scalar', type: resolveType(node.type, context) };
  return { kind: 'table', columns: defineFields(node.columns, context) };
}

function transactionOf({
  autonomous,
  commitOnReturn,
  newSavepointLevel,
}: Ast.CreateRoutine['traits']): Routine['transaction'] {
  if (autonomous) return 'autonomous';
  if (commitOnReturn) return 'commit-on-return';
  return newSavepointLevel ? 'savepoint-level' : undefined;
}

/** Checks the header alone, so that bodies can call each other in any order. */
export function declareRoutine(node: Ast.CreateRoutine, name: ObjectName, context: Context): Routine {
  const defaults = new Map<Parameter, LazyDefault>();
  const names = new Set<string>();
  const parameters = node.parameters.map((declared) => {
    const parameter = declareParameter(declared, context);
    if (names.has(parameter.name)) context.reporter.report(parameter.span, problems.duplicateParameter(parameter.name));
    if (parameter.name !== '') names.add(parameter.name);
    if (declared.default && parameter.hasDefault) {
      defaults.set(parameter, checkLazyDefault(declared.default, parameter, applyOptions(node.options, context)));
    }
    return parameter;
  });
  const specific = node.traits.specific && lastPart(node.traits.specific);
  const routine: Routine = {
    ...name,
    specific: specific && { name: specific.name, spelling: specific.spelling },
    parameters,
    returns: declareReturns(node.returns, context),
    maxResultSets: node.traits.resultSets ?? 0,
    returnsNullOnNullInput: node.routineKind === 'function' && (node.traits.nullOnNullInput ?? false),
    transaction: transactionOf(node.traits),
    external: node.body.kind === 'external',
    span: node.span,
  };
  const procedure = procedureFormOf(routine);
  headers.set(routine, { node, defaults, procedure });
  if (procedure) headers.set(procedure, { node, defaults });
  return routine;
}

/** A module's prototype may give the defaults that the routine with the body leaves out. */
function withPrototype(node: Ast.CreateRoutine, prototype: Entry | undefined): Ast.CreateRoutine {
  if (prototype?.node.kind !== 'createRoutine') return node;
  const published = prototype.node.parameters;
  return {
    ...node,
    parameters: node.parameters.map((own, at) => ({ ...own, default: own.default ?? published[at]?.default })),
  };
}

export const routineOf = lazily(({ node, name, prototype }, context) =>
  node.kind === 'createRoutine' ? declareRoutine(withPrototype(node, prototype), name, context) : undefined,
);

/** What a parameter gets when its argument is left out or is DEFAULT. That is null if it declares no default. */
export const defaultOf = (routine: Routine, parameter: Parameter): Expression =>
  headers.get(routine)?.defaults.get(parameter)?.() ?? literal(null, parameter.type);

/** Names the routine as an unsupported feature, if a call of it is valid but cannot be built. */
export function whyNotCallable(routine: Routine): string | undefined {
  const node = headers.get(routine)?.node;
  const shown = `${node?.routineKind} ${qualifiedName(routine)}`;
  return node?.body.kind === 'prototype' ? `Calling the ${shown}, which has no body,` : undefined;
}

export const procedureOf = (routine: Routine): Routine | undefined => headers.get(routine)?.procedure;
