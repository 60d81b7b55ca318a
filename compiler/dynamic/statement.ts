import {
  type CompiledStatement,
  type Environment,
  type Marker,
  type Outcome,
  type PublicOutcome,
  type Signature,
  STATEMENT_FILE,
} from '../../runtime/dynamic/compiler.js';
import { Cursor, readCursors, type SessionState } from '../../runtime/index.js';
import type { Place } from '../catalog/entries.js';
import type { Context } from '../check/context.js';
import type { MarkerRoles } from '../check/dynamic/markers.js';
import { isDefinition, parseDynamic, surveyStatement } from '../check/dynamic/step.js';
import type * as Ast from '../syntax/ast/index.js';
import { SourceFile } from '../syntax/source.js';
import { type Binding, bindArguments, bindSignature } from './binding.js';
import { BoundedCache } from './bounded-cache.js';
import { describeMarkers } from './marker-names.js';
import { typeOfArgument } from './marker-types.js';
import { buildProcedure, type Procedure } from './procedure.js';
import type { Workspace } from './workspace.js';

/** How many lists of types one statement keeps code for. */
const MAX_VARIANTS = 32;

const NO_MARKERS: MarkerRoles = { inputs: [], outputs: [], count: 0 };

/** The code of a statement for one list of types. */
interface Variant extends Omit<Binding, 'step'> {
  readonly procedure: Procedure;
}

function kindOf(node: Ast.Statement): CompiledStatement['kind'] {
  if (node.kind === 'queryStatement') return 'query';
  return isDefinition(node) ? 'definition' : 'other';
}

const hasCode = ({ kind }: Ast.Statement): boolean =>
  ['createRoutine', 'createTrigger', 'createType', 'createVariable', 'alterModule'].includes(kind);

const signatureTexts = new WeakMap<Signature, string>();

function textOfSignature(signature: Signature): string {
  const text = signatureTexts.get(signature) ?? JSON.stringify(signature);
  signatureTexts.set(signature, text);
  return text;
}

const run = ({ procedure, sources }: Variant, state: SessionState, values: readonly unknown[]): Promise<Outcome> =>
  procedure.run(
    state,
    sources.map((position) => values[position]),
  );

/** The procedure of a query gives a closed cursor, whose source can fill any other. */
async function fill(cursor: Cursor, { outputs: [closed] }: Outcome): Promise<void> {
  if (closed instanceof Cursor) await closed.source?.(cursor);
}

export class Statement implements CompiledStatement {
  readonly kind: CompiledStatement['kind'];
  readonly markers: readonly Marker[];
  readonly #node: Ast.Statement;
  readonly #roles: MarkerRoles;
  readonly #place: Place;
  readonly #environment: Environment;
  readonly #workspace: Workspace;
  readonly #variants = new BoundedCache<Variant>(MAX_VARIANTS);

  constructor(text: string, environment: Environment, workspace: Workspace) {
    this.#environment = environment;
    this.#workspace = workspace;
    this.#place = workspace.placeFor(new SourceFile(STATEMENT_FILE, text), environment);
    this.#node = this.#check(({ reporter }) => parseDynamic(this.#place.file, reporter));
    workspace.admit(this.#node, this.#place);
    this.kind = kindOf(this.#node);
    // As in Db2, DDL meets the catalog only when it is executed.
    const survey = this.kind === 'definition' ? undefined : this.#check((context) => this.#survey(context));
    this.#roles = survey?.roles ?? NO_MARKERS;
    this.markers = describeMarkers(this.#node, this.#roles, survey?.step);
  }

  async execute(state: SessionState, signature: Signature, values: readonly unknown[]): Promise<Outcome> {
    const variant = this.#variantFor(signature);
    const outcome = await run(variant, state, values);
    const outputs: unknown[] = [];
    const foundNoRow = this.#node.kind === 'selectInto' && outcome.warning?.sqlstate === '02000';
    for (const [at, position] of variant.targets.entries()) {
      if (!foundNoRow && position !== undefined) outputs[position] = outcome.outputs[at];
    }
    return { ...outcome, outputs };
  }

  async open(state: SessionState, signature: Signature, values: readonly unknown[], cursor: Cursor): Promise<void> {
    await fill(cursor, await run(this.#variantFor(signature), state, values));
  }

  async query(state: SessionState, parameters: readonly unknown[]): Promise<PublicOutcome> {
    const types = parameters.map((value) => typeOfArgument(value, this.#workspace.setup.settings));
    const variant = this.#variants.get(JSON.stringify(types), () =>
      this.#build(true, (context) => bindArguments(this.#node, this.#roles, types, context)),
    );
    const outcome = await run(variant, state, parameters);
    if (this.kind !== 'query') {
      const outputs = variant.procedure.outputs.map((output, at) => ({
        ...output,
        value: outcome.outputs[at],
        marker: variant.targets[at],
      }));
      return { ...outcome, outputs };
    }
    const rows = new Cursor('result');
    await fill(rows, outcome);
    await readCursors(rows);
    return { ...outcome, outputs: [], resultSets: [rows] };
  }

  #check<Result>(work: (context: Context) => Result): Result {
    return this.#workspace.check(this.#place, this.#environment, work);
  }

  #survey(context: Context): ReturnType<typeof surveyStatement> {
    const { step, roles } = surveyStatement(this.#node, context);
    const [first] = step.definition.body;
    // The markers of a statement that cannot be built may not all have been met.
    if (first?.kind === 'unsupported' && this.#node.kind === 'callStatement') this.#workspace.programFor(step);
    return { step, roles };
  }

  #variantFor(signature: Signature): Variant {
    return this.#variants.get(textOfSignature(signature), () =>
      this.#build(false, (context) => bindSignature(this.#node, this.#roles, signature, context)),
    );
  }

  #build(isPublic: boolean, bind: (context: Context) => Binding): Variant {
    if (hasCode(this.#node)) this.#workspace.checkCreation(this.#node, this.#place);
    const { program, sources, targets } = this.#check((context) => {
      const binding = bind(context);
      return { ...binding, program: this.#workspace.programFor(binding.step) };
    });
    return { procedure: buildProcedure(program, this.#environment.program, isPublic), sources, targets };
  }
}
