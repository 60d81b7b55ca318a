// From a checked statement to a function that runs it.

import type { DynamicProgram, Outcome, PublicOutput } from '../../runtime/dynamic/compiler.js';
import type { Caller } from '../../runtime/externals/slot.js';
import * as runtime from '../../runtime/index.js';
import type { TypeDescriptor } from '../../runtime/jdbc/descriptors.js';
import { dynamicModule } from '../emit/dynamic-module.js';
import { parameterKeys } from '../emit/public-names.js';
import type { Parameter, Program } from '../ir/index.js';
import { qualifiedName } from '../ir/types.js';
import { usesDatabase } from '../ir/uses-database.js';
import { optimize } from '../optimize/index.js';
import { placeProgram } from '../place/index.js';
import { databaseSetup } from '../postgres/schema/setup.js';

/** What the function of a procedure returns. Its other properties are the OUT parameters. */
interface Returned extends Record<string, unknown> {
  readonly rowCount?: number;
  readonly warning?: Outcome['warning'];
  readonly resultSets?: Outcome['resultSets'];
  readonly returnStatus?: number;
}

interface Exports {
  run(state: runtime.SessionState, ...inputs: unknown[]): Promise<Returned | undefined>;
  readonly caller: Caller;
  readonly outputTypes: readonly TypeDescriptor[];
  readonly converters: readonly ((value: unknown) => unknown)[];
}

export interface Procedure {
  /** The OUT parameters, where they are public. */
  readonly outputs: readonly Pick<PublicOutput, 'key' | 'type'>[];
  /** The outcome has one output for each OUT parameter. */
  run(state: runtime.SessionState, inputs: readonly unknown[]): Promise<Outcome>;
}

/** `program` has one step, whose IN parameters come first. With `isPublic` they are in their public forms. */
export function buildProcedure(checked: Program, owner: DynamicProgram, isPublic: boolean): Procedure {
  const needsDatabase = usesDatabase(checked);
  const program = optimize(placeProgram(checked));
  const [step] = program.script;
  if (!step) throw new Error('a dynamic statement has no step');
  const { program: ownerName, imports, body } = dynamicModule(program, step, isPublic);
  const library: Record<string, unknown> = runtime;
  const { run, caller, converters, outputTypes }: Exports = new Function(ownerName, ...imports, body)(
    owner,
    ...imports.map((name) => library[name]),
  );
  const converted = (value: unknown, position: number): unknown => {
    const convert = converters[position];
    return convert ? convert(value) : value;
  };

  const isOutput = ([{ mode }]: [Parameter, string]): boolean => mode === 'out';
  const keys = [...parameterKeys(step.definition.routine)].filter(isOutput).map(([, key]) => key);
  const [first] = step.definition.body;
  const procedure = first?.kind === 'call' ? qualifiedName(first.routine) : undefined;
  return {
    outputs: outputTypes.map((type, position) => ({ key: keys[position] ?? '', type })),
    async run(state, inputs): Promise<Outcome> {
      if (needsDatabase) await runtime.openDatabase(state, databaseSetup);
      state.externals.replaceIn(caller);
      const returned = (await run(state, ...inputs.map(converted))) ?? {};
      const { rowCount = 0, warning = null, resultSets = [], returnStatus = 0 } = returned;
      const held = keys.map((key) => returned[key]);
      // Whoever gets these cursors was compiled with no knowledge that they could have rows still to come.
      await runtime.readCursors(...held.filter((value) => value instanceof runtime.Cursor), ...resultSets);
      return {
        outputs: held.map((value, position) => converted(value, inputs.length + position)),
        rowCount: procedure ? 0 : rowCount,
        warning,
        resultSets,
        call: procedure === undefined ? undefined : { procedure, status: returnStatus },
      };
    },
  };
}
