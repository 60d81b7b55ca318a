import { SqlError } from '../conditions/sql-error.js';

const noConnection = (message: string): SqlError => new SqlError(message, { sqlstate: '08003', sqlcode: -900 });

export const notASession = (): SqlError =>
  noConnection("the first argument must be a session: pass the result of `await connect()` from 'sqlpl/database'");

export const sessionClosed = (): SqlError => noConnection('the session is closed');

export const closeInTransaction = (): SqlError =>
  new SqlError('a session cannot be closed inside its own transaction', { sqlstate: '25001', sqlcode: -428 });
