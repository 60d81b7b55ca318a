import { SqlError } from '../conditions/sql-error.js';

const noConnection = (message: string): SqlError => new SqlError(message, { sqlstate: '08003', sqlcode: -900 });

export const notASession = (): SqlError =>
  noConnection("the first argument must be a session: pass the result of `await connect()` from 'sqlpl/database'");

export const sessionClosed = (): SqlError => noConnection('the session is closed');
