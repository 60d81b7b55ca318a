import { escaping } from '../conditions/unwinding.js';
import type { TypeDescriptor } from '../jdbc/descriptors.js';
import { checkSession, inSession } from '../session/session.js';
import type { SessionState } from '../session/state.js';
import { dropsOf, runDdl } from './changes.js';
import { differenceOf } from './compare.js';
import type { Setup, StoredDefinition, StoredOptions } from './definitions.js';
import { definitionDiffers } from './faults.js';
import {
  findByHandles,
  findDefinitions,
  lockDefinitions,
  prepareDatabase,
  removeDefinitions,
  saveDefinitions,
  saveOptions,
} from './store.js';

/** A statement of the sources, with the key of the object that it creates, alters or fills. */
export interface InstallStep {
  readonly subject: string;
  readonly fills?: true;
  run(state: SessionState): Promise<unknown>;
}

export interface Installation {
  readonly options: StoredOptions;
  readonly usesDatabase: boolean;
  readonly setup: Setup;
  /** The objects as the sources leave them. */
  readonly definitions: readonly StoredDefinition[];
  readonly steps: readonly InstallStep[];
  /** For `createArrayOf`, by qualified name. */
  readonly types: Readonly<Record<string, TypeDescriptor>>;
}

const holdsData = ({ kind }: StoredDefinition): boolean => kind === 'table' || kind === 'sequence';

/** Views and indexes hold nothing that could be lost, so they are made again. */
function isOutdated(stored: StoredDefinition | undefined, wanted: StoredDefinition): boolean {
  if (!stored) return false;
  if (!holdsData(stored) && !holdsData(wanted)) return stored.source !== wanted.source;
  const difference =
    stored.kind === wanted.kind ? differenceOf(stored.source, wanted.source) : `the sources have a ${wanted.kind}`;
  return difference !== undefined && definitionDiffers(stored, difference);
}

const isCode = ({ kind, module }: StoredDefinition): boolean =>
  module !== '' || ['procedure', 'function', 'trigger'].includes(kind);

/** Dynamic SQL would still find the triggers, overloads and members of modules that the sources have lost. */
async function removeLostCode(state: SessionState, definitions: readonly StoredDefinition[]): Promise<void> {
  const keys = new Set(definitions.map(({ key }) => key));
  const names = definitions.flatMap(({ handles }) =>
    handles.filter((each) => /^(?:procedure|function|specific) /.test(each)),
  );
  const related = await findByHandles(state, [...keys, ...names]);
  await removeDefinitions(
    state,
    related.filter((each) => isCode(each) && !keys.has(each.key)),
  );
}

/** Drops the views and indexes that are to be made again, and returns their keys. */
async function dropOutdated(
  state: SessionState,
  stored: ReadonlyMap<string, StoredDefinition>,
  wanted: readonly StoredDefinition[],
): Promise<Set<string>> {
  const changed = new Set(wanted.filter((each) => isOutdated(stored.get(each.key), each)).map(({ key }) => key));
  const outdated = [...stored.values()].filter(({ key, handles }) =>
    [key, ...handles].some((each) => changed.has(each)),
  );
  await runDdl(state, dropsOf(outdated));
  return new Set(outdated.map(({ key }) => key));
}

async function installIn(state: SessionState, installation: Installation): Promise<void> {
  const { definitions, steps } = installation;
  await lockDefinitions(state);
  await prepareDatabase(state, installation.setup);
  const existing = await findDefinitions(state, definitions);
  const stored = new Map(existing.map((each) => [each.key, each]));
  const outdated = await dropOutdated(state, stored, definitions);

  // What the sources create and drop again serves only to fill a new table.
  const lasting = new Set(definitions.map(({ key }) => key));
  const hasNewTable = definitions.some((each) => holdsData(each) && !stored.has(each.key));
  for (const { subject, fills, run } of steps) {
    const isNew = lasting.has(subject) ? !stored.has(subject) : hasNewTable;
    if (isNew || (outdated.has(subject) && !fills)) await run(state);
  }
  await removeLostCode(state, definitions);
  await saveOptions(state, installation.options);
  await saveDefinitions(state, definitions);
}

export async function installProgram(session: unknown, installation: Installation): Promise<void> {
  const { options } = installation;
  const install = async (state: SessionState): Promise<void> => {
    const earlier = state.schema.postponed;
    const work = async (): Promise<void> => {
      await earlier?.install();
      await state.database.atomically(() => installIn(state, installation));
    };
    if (installation.usesDatabase) await work();
    const definitions = [
      ...new Map(
        [...(earlier?.definitions ?? []), ...installation.definitions].map((each) => [each.key, each]),
      ).values(),
    ];
    state.schema.postponed = installation.usesDatabase ? undefined : { definitions, install: work };
    state.schema.options = options;
    state.registers = {};
  };
  try {
    await inSession(session, install, options.dialect);
    for (const [name, type] of Object.entries(installation.types)) checkSession(session).types.set(name, type);
  } catch (error) {
    throw escaping(error, { routine: 'install', file: 'schema.js', line: 1, dialect: options.dialect });
  }
}
