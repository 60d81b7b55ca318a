// Finds what is valid but cannot be built, and reports each cause once.
import { notSupported } from '../diagnostics/catalogue/support.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { Program, Routine, SqlType, Unsupported, Variable } from '../ir/index.js';
import type { Rewriter } from '../ir/rewrite.js';
import { isCollection } from '../ir/types.js';
import { walker } from '../ir/walk.js';
import { whyNotCallable } from './definitions/routine.js';

/** The kind of the first part of a type that has no form in JavaScript. */
function unbuildablePart(type: SqlType): 'xml' | 'unknown' | undefined {
  if (type.kind === 'xml' || type.kind === 'unknown') return type.kind;
  if (isCollection(type)) return unbuildablePart(type.element);
  if (type.kind === 'cursor') return type.row && unbuildablePart(type.row);
  return type.kind === 'row' ? type.fields.map((field) => unbuildablePart(field.type)).find(Boolean) : undefined;
}

function ofVariable({ name, type, span }: Pick<Variable, 'name' | 'type' | 'span'>): Unsupported[] {
  const part = unbuildablePart(type);
  if (part === 'xml') return [{ feature: `XML, in the type of ${name},`, span }];
  const hint = "It depends on something that is missing, the server's own, a subtype or a DATALINK.";
  return part ? [{ feature: `the type of ${name}`, hint, span }] : [];
}

function ofSignature({ name, parameters, returns, span }: Routine): Unsupported[] {
  const results = returns.kind === 'table' ? returns.columns : [];
  const values = returns.kind === 'scalar' ? [{ name, type: returns.type }] : results;
  return [...parameters, ...values.map((value) => ({ ...value, span }))].flatMap(ofVariable);
}

/** A node with an operand that cannot be built only follows from that, and is reported if no cause is found. */
interface Findings {
  readonly causes: Unsupported[];
  readonly consequences: Unsupported[];
}

function finder({ causes, consequences }: Findings): Rewriter {
  const note = (node: Unsupported & { readonly operands: readonly { readonly type: SqlType }[] }): void => {
    (node.operands.some(({ type }) => unbuildablePart(type)) ? consequences : causes).push(node);
  };
  return walker({
    expression(node) {
      if (node.kind === 'unsupported') note(node);
    },
    relation(node) {
      if (node.kind === 'unsupported') note(node);
      if (node.kind === 'table')
        consequences.push({ feature: `reading the table ${node.table.name}`, span: node.span });
      if (node.kind !== 'function') return;
      const feature = whyNotCallable(node.routine);
      if (feature) causes.push({ feature, span: node.span });
    },
    statement(node) {
      if (node.kind === 'unsupported') note(node);
      if (node.kind !== 'block') return;
      causes.push(...node.declarations.flatMap(({ variable }) => ofVariable(variable)));
      causes.push(...node.procedures.flatMap(({ routine }) => ofSignature(routine)));
    },
  });
}

export function reportUnsupported(program: Program, reporter: Reporter): void {
  const causes = [...program.unsupported];
  const consequences: Unsupported[] = [];
  const walk = finder({ causes, consequences });
  for (const { variable, value } of program.globals) {
    causes.push(...ofVariable(variable));
    walk.expression(value);
  }
  for (const { routine, defaults, body } of [...program.routines, ...program.script.map((step) => step.definition)]) {
    causes.push(...ofSignature(routine));
    for (const value of defaults.values()) walk.expression(value);
    for (const statement of body) walk.statement(statement);
  }
  for (const { span, feature, hint } of causes.length > 0 ? causes : consequences) {
    reporter.report(span, notSupported(feature, hint));
  }
}
