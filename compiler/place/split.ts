// Divides a relation into the part that the database computes, and the tests and values that are left to generated code.

import { columnsOf, columnsReadBy, freeColumns, ownColumns } from '../ir/columns.js';
import { conjunctsOf } from '../ir/conjuncts.js';
import { failsItself } from '../ir/effects/hazards.js';
import type { Binding, Column, Expression, Program, Project, Relation, With } from '../ir/index.js';
import { countScans, readsTable } from '../ir/tables.js';
import { somePart } from '../ir/walk.js';
import { isStorable } from '../postgres/types.js';
import { translated } from '../postgres/untranslatable.js';
import { SqlWriter } from '../postgres/writer.js';
import { splitJoin } from './joins.js';

export type Step =
  | { readonly kind: 'test'; readonly test: Expression }
  /** The core defines the `shared` columns too, in case its own tests or keys read them. */
  | { readonly kind: 'values'; readonly bindings: readonly Binding[]; readonly shared: ReadonlySet<Column> };

export interface Split {
  /** All of it has an SQL form. */
  readonly core: Relation;
  /** What generated code then does with each row. */
  readonly steps: readonly Step[];
}

export const expressionsOf = (step: Step): Expression[] =>
  step.kind === 'test' ? [step.test] : step.bindings.map(({ value }) => value);

export const dropsRows = ({ steps }: Split): boolean => steps.some(({ kind }) => kind === 'test');

/** The columns that only generated code has. */
export const localColumns = ({ steps }: Split): Column[] =>
  steps.flatMap((step) =>
    step.kind === 'values'
      ? step.bindings.map(({ column }) => column).filter((column) => !step.shared.has(column))
      : [],
  );

export const readsAny = (node: Expression, columns: readonly Column[]): boolean => {
  const reads = columnsReadBy(node);
  return columns.some((column) => reads.has(column));
};

/** Whether an expression can fail for some rows and not for others. */
export const failsForSome = (node: Expression, columns: readonly Column[]): boolean =>
  somePart(node, (part) => failsItself(part) && readsAny(part, columns));

export class Splitter {
  readonly program: Program;
  readonly #known = new WeakMap<Relation, Split | undefined>();

  constructor(program: Program) {
    this.program = program;
  }

  /** Undefined if the node itself must run in generated code. */
  split(node: Relation): Split | undefined {
    if (!this.#known.has(node)) this.#known.set(node, this.#split(node));
    return this.#known.get(node);
  }

  /** `parts` with another core, if that has an SQL form and reads nothing that only the steps compute. */
  with(parts: Split, core: Relation, columns: readonly Column[] = []): Split | undefined {
    const reads = freeColumns((walk) => walk.relation(core));
    if (localColumns(parts).some((column) => reads.has(column))) return undefined;
    const text = translated(() => new SqlWriter(this.program).query({ relation: core, columns }));
    return text === undefined ? undefined : { core, steps: parts.steps };
  }

  /** A test that can fail stays behind those that generated code makes, which may be there to protect it. */
  canPrecede(parts: Split, node: Expression): boolean {
    return !dropsRows(parts) || !failsForSome(node, columnsOf(parts.core));
  }

  filtered(input: Split, tests: readonly Expression[]): Split {
    let parts = input;
    for (const test of tests) {
      const sent =
        this.canPrecede(parts, test) && this.with(parts, { kind: 'filter', input: parts.core, condition: test });
      parts = sent || { ...parts, steps: [...parts.steps, { kind: 'test', test }] };
    }
    return parts;
  }

  /** Generated code computes the values that are only selected, so that their warnings and messages are its own. */
  #projected(input: Split, node: Project): Split {
    const own = new Set(columnsOf(input.core));
    const sent = node.bindings.filter((binding) => {
      const { column, value } = binding;
      // Most are only new names, and a table may have hundreds.
      if (value.kind === 'column' && own.has(value.column)) return isStorable(column.type);
      return (
        this.canPrecede(input, value) && this.with(input, { ...node, input: input.core, bindings: [binding] }, [column])
      );
    });
    const needsDatabase = ({ value }: Binding): boolean =>
      readsTable((walk) => walk.expression(value)) || [...columnsReadBy(value)].some(({ type }) => !isStorable(type));
    const bindings = node.bindings.filter((binding) => !sent.includes(binding) || !needsDatabase(binding));
    return {
      core: { ...node, input: input.core, bindings: sent },
      steps: [...input.steps, { kind: 'values', bindings, shared: new Set(sent.map(({ column }) => column)) }],
    };
  }

  #whole(node: Relation): Split | undefined {
    return this.with(
      { core: node, steps: [] },
      node,
      node.kind === 'table' || node.kind === 'unnest' ? [] : columnsOf(node),
    );
  }

  /** A common table goes down to its scans, so that the select list above them need have no SQL form. */
  #common(node: With): Split | undefined {
    const { input, table } = node;
    if (!('input' in input) || input.kind === 'with' || countScans(table, input) > countScans(table, input.input)) {
      return this.#whole(node);
    }
    return this.split({ ...input, input: { ...node, input: input.input } });
  }

  #split(node: Relation): Split | undefined {
    if (node.kind === 'join') return splitJoin(node, this);
    if (node.kind === 'with') return this.#common(node);
    if (!('input' in node)) return this.#whole(node);
    const input = this.split(node.input);
    if (!input) return undefined;
    if (node.kind === 'filter') return this.filtered(input, conjunctsOf(node.condition));
    if (node.kind === 'project') return this.#projected(input, node);

    const mayPrecede =
      node.kind === 'sort' ? node.keys.every(({ value }) => this.canPrecede(input, value)) : !dropsRows(input);
    const sent = mayPrecede ? this.with(input, { ...node, input: input.core }, ownColumns(node)) : undefined;
    return sent && (node.kind === 'aggregate' || node.kind === 'distinct') ? { ...sent, steps: [] } : sent;
  }
}
