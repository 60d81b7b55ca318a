import { connect, type Session } from '../../../runtime/database/index.js';
import { inSession, readDefinitions, SqlError } from '../../../runtime/index.js';
import { pathText } from '../../../runtime/session/registers.js';
import type { Settings } from '../settings.js';
import { UsageError } from '../usage-error.js';
import type { Step } from './steps.js';

export async function openSession({ database: url }: Settings): Promise<Session> {
  try {
    return await connect({ url });
  } catch (error) {
    throw error instanceof TypeError ? new UsageError('--database must be a URL that starts with postgres://') : error;
  }
}

/** The objects of the database, with the options that they were installed with as the defaults. */
export async function withInstalled(settings: Settings, session: Session): Promise<Settings> {
  try {
    return await inSession(session, async (state) => {
      const installed = await readDefinitions(state);
      const { options } = state.schema;
      const quoted = options && {
        schema: pathText([options.schema]),
        path: options.path.map((name) => pathText([name])),
      };
      return { ...options, ...quoted, ...settings, installed };
    });
  } catch (error) {
    throw error instanceof SqlError ? new UsageError(error.message) : error;
  }
}

/** Gives a function that hands a script's SET SCHEMA and SET PATH to the session. What a routine sets lasts until then. */
export function followingRegisters(session: Session): (step: Step) => Promise<void> {
  let latest = '{}';
  return async ({ registers }) => {
    if (!registers || JSON.stringify(registers) === latest) return;
    latest = JSON.stringify(registers);
    await inSession(session, async (state) => {
      state.registers = registers;
    });
  };
}
