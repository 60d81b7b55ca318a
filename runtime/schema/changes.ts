// DDL statements. Each changes PostgreSQL's objects and the stored definitions together, or neither.
import type { SessionState } from '../session/state.js';
import { differenceOf } from './compare.js';
import { isSessionOwned, nameOf, type StoredDefinition } from './definitions.js';
import { alreadyExists, definitionDiffers, nothingToDrop, severalToDrop, stillNeeded } from './faults.js';
import {
  findByHandles,
  findDefinitions,
  finishInstalling,
  readDefinitions,
  removeDefinitions,
  saveDefinitions,
} from './store.js';

/** What CREATE does if the name is taken. `match` skips it if the definition is the same. ALTER overwrites. */
export type WhenExists = 'fail' | 'skip' | 'match' | 'replace' | 'overwrite';

export async function runDdl({ database }: SessionState, statements: readonly string[]): Promise<void> {
  for (const statement of statements) await database.define(statement);
}

async function changingSchema(state: SessionState, work: () => Promise<void>): Promise<void> {
  await finishInstalling(state);
  await state.database.atomically(work);
}

export const dropsOf = (definitions: readonly StoredDefinition[]): string[] =>
  definitions.flatMap(({ drop = [] }) => drop);

/** A temporary table may have gone with a rollback, so only the database can tell whether it exists. */
async function makeRoom(state: SessionState, definition: StoredDefinition, whenExists: WhenExists): Promise<boolean> {
  const [existing] = whenExists === 'overwrite' ? [] : await findDefinitions(state, [definition]);
  const clashes =
    existing && (existing.kind !== definition.kind || (whenExists === 'fail' && !isSessionOwned(existing)));
  if (clashes) alreadyExists(existing);
  const difference = existing && whenExists === 'match' && differenceOf(existing.source, definition.source);
  if (difference) definitionDiffers(existing, difference);
  if (whenExists !== 'replace') return !existing || isSessionOwned(existing);

  const goesAlong = ({ kind }: StoredDefinition): boolean => kind === 'index' || definition.kind === 'module';
  const owned = existing ? await findByHandles(state, [definition.key], isSessionOwned(existing)) : [];
  await runDdl(state, (isSessionOwned(definition) ? definition : existing)?.drop ?? []);
  await removeDefinitions(state, owned.filter(goesAlong));
  return true;
}

/** A variable that is made again starts from its new default. */
function forgetVariable({ variables }: SessionState, { schema, module, name }: StoredDefinition): void {
  const start = `${[schema, module, name].filter(Boolean).join('.')} `;
  for (const key of variables.keys()) if (key.startsWith(start)) variables.delete(key);
}

/** CREATE and ALTER. `formerKey` is that of a table which has been renamed. */
export function defineObject(
  state: SessionState,
  statements: readonly string[],
  definition: StoredDefinition,
  whenExists: WhenExists,
  formerKey?: string,
): Promise<void> {
  return changingSchema(state, async () => {
    if (!(await makeRoom(state, definition, whenExists))) return;
    await runDdl(state, statements);
    if (formerKey) await removeDefinitions(state, [{ ...definition, key: formerKey }]);
    await saveDefinitions(state, [definition]);
    if (definition.kind === 'sequence') state.schema.previousValues.delete(nameOf(definition));
    if (definition.kind === 'variable') forgetVariable(state, definition);
  });
}

export interface DropRequest {
  /** For messages. */
  readonly object: string;
  /** Each stands for the object, and for all that goes down with it. */
  readonly handles: readonly string[];
  /** The kinds that the statement may drop. */
  readonly kinds: readonly string[];
  readonly mustExist: boolean;
  readonly restrict: boolean;
  /** It fails if a table needs the object, even without RESTRICT. */
  readonly onlyUnused?: boolean;
}

const ROUTINES = ['procedure', 'function'];

/** A handle also finds what depends on the object, and a schema exists as soon as something is in it. */
function namedBy({ handles, kinds }: DropRequest, found: readonly StoredDefinition[]): readonly StoredDefinition[] {
  if (kinds.includes('schema')) return found;
  const byKey = found.filter(({ key }) => handles.includes(key));
  return (byKey.length > 0 ? byKey : found).filter(({ kind }) => kinds.includes(kind));
}

async function checkUnused(
  state: SessionState,
  { object }: DropRequest,
  named: readonly StoredDefinition[],
): Promise<void> {
  const user = (await readDefinitions(state)).find(({ needs }) => named.some(({ key }) => needs?.includes(key)));
  if (user) stillNeeded(object, user, false);
}

/** A rollback may have brought a temporary table back, so that is dropped by `statements`, whatever is remembered. */
export function dropObject(
  state: SessionState,
  request: DropRequest,
  statements: readonly string[] = [],
): Promise<void> {
  return changingSchema(state, async () => {
    const found = await findByHandles(state, request.handles, statements.length > 0);
    if (statements.length > 0) return runDdl(state, statements).then(() => removeDefinitions(state, found));
    const named = namedBy(request, found);
    if (named.length === 0) return request.mustExist ? nothingToDrop(request.object) : undefined;
    if (named.length > 1 && ROUTINES.some((kind) => request.kinds.includes(kind))) severalToDrop(request.object);
    const doomed = await findByHandles(
      state,
      named.map(({ key }) => key),
    );
    const dependent = doomed.find(
      ({ key, kind }) => !request.handles.includes(key) && (kind === 'view' || request.kinds.includes('schema')),
    );
    if (request.restrict && dependent) stillNeeded(request.object, dependent, !request.kinds.includes('schema'));
    if (request.restrict || request.onlyUnused) await checkUnused(state, request, named);
    await runDdl(state, dropsOf(doomed));
    await removeDefinitions(state, doomed);
  });
}
