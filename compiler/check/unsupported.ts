// Finds what is valid but cannot be built, and reports each cause once.

import { notSupported } from '../diagnostics/catalogue/support.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { returnedBy, unbuildablePart } from '../ir/buildable.js';
import { definitionsOf } from '../ir/definitions.js';
import type {
  Program,
  Relation,
  Routine,
  Statement,
  Unsupported,
  UnsupportedExpression,
  Variable,
} from '../ir/index.js';
import { walker } from '../ir/walk.js';
import { whyNotCallable } from './definitions/routine.js';

function ofVariable({ name, type, span }: Pick<Variable, 'name' | 'type' | 'span'>): Unsupported[] {
  const part = unbuildablePart(type);
  if (part === 'xml') return [{ feature: `XML, in the type of ${name},`, span }];
  const hint = "It depends on something that is missing, the server's own, a subtype or a DATALINK.";
  return part ? [{ feature: `The type of ${name}`, hint, span }] : [];
}

const ofSignature = (routine: Routine): Unsupported[] =>
  [...routine.parameters, ...returnedBy(routine).map((value) => ({ ...value, span: routine.span }))].flatMap(
    ofVariable,
  );

/** What was found in one statement. */
interface Findings {
  /** Declarations, statements and tables. Values of unknown type beside one of them are likely to come from it. */
  readonly sources: Unsupported[];
  readonly values: UnsupportedExpression[];
}

function findInRelation(node: Relation, { sources }: Findings): void {
  if (node.kind === 'unsupported') sources.push(node);
  if (node.kind !== 'function') return;
  const feature = whyNotCallable(node.routine);
  if (feature) sources.push({ feature, span: node.span });
}

function findInStatement(node: Statement): Unsupported[] {
  if (node.kind !== 'block') return node.kind === 'unsupported' ? [node] : [];
  return [
    ...node.declarations.flatMap(({ variable }) => ofVariable(variable)),
    ...node.procedures.flatMap(({ routine }) => ofSignature(routine)),
  ];
}

function findAll(program: Program): Findings[] {
  let current: Findings = { sources: [...program.unsupported], values: [] };
  const all = [current];
  const begin = (sources: Unsupported[]): void => {
    current = { sources, values: [] };
    all.push(current);
  };
  const walk = walker({
    expression: (node) => void (node.kind === 'unsupported' && current.values.push(node)),
    relation: (node) => findInRelation(node, current),
    statement: (node) => begin(findInStatement(node)),
  });
  for (const { variable, value } of program.globals) {
    begin(ofVariable(variable));
    walk.expression(value);
  }
  for (const { routine, defaults, body } of definitionsOf(program)) {
    begin(ofSignature(routine));
    for (const value of defaults.values()) walk.expression(value);
    for (const statement of body) walk.statement(statement);
  }
  return all;
}

function causesOf({ sources, values }: Findings): Unsupported[] {
  const followsOn = (node: UnsupportedExpression): boolean =>
    node.followsOn ||
    node.operands.some(({ type }) => unbuildablePart(type)) ||
    (node.type.kind === 'unknown' && sources.length > 0);
  return [...sources, ...values.filter((node) => !followsOn(node))];
}

export function reportUnsupported(program: Program, reporter: Reporter): void {
  const all = findAll(program);
  const causes = all.flatMap(causesOf);
  const found = causes.length > 0 ? causes : all.flatMap(({ values }) => values);
  for (const { span, feature, hint } of found) reporter.report(span, notSupported(feature, hint));
}
