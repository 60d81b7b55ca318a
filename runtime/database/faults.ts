// The errors of connections and transactions.
import { fault } from '../conditions/raise.js';
import { SqlError } from '../conditions/sql-error.js';

const COMMUNICATION = { sqlstate: '08001', sqlcode: -30080, luw: { sqlstate: '08001', sqlcode: -30081 } };
/** Db2 has rolled the whole transaction back. */
export const ROLLED_BACK = { sqlstate: '40001', sqlcode: -911 };
const SECURITY = { sqlstate: '08001', sqlcode: -30082 };

/**
 * A driver's message can quote a host, a user or a database. In a mistyped URL any of them may be part of the
 * password, so only the error's code is passed on, and the error is not kept as a cause.
 */
function reasonOf(error: unknown): string {
  const { code, message } = Object(error);
  if (typeof code === 'string') return code;
  // These are fixed texts of the driver, such as "The server does not support SSL connections".
  return typeof message === 'string' && /^[A-Za-z -]+$/.test(message) ? message : 'no reason given';
}

export function cannotConnect(error: unknown): SqlError {
  if (error instanceof SqlError) return error;
  const reason = reasonOf(error);
  if (reason === '3D000')
    return fault({ sqlstate: '08004', sqlcode: -30061 }, 'The server has no database of that name');
  if (reason.startsWith('28') || String(Object(error).message).startsWith('SASL')) {
    return fault(SECURITY, 'The server refused the user name or the password');
  }
  return fault(COMMUNICATION, `The database cannot be reached (${reason})`);
}

export const folderInUse = (path: string, owner: number): SqlError =>
  fault({ sqlstate: '57019', sqlcode: -1035 }, `The database in ${path} is in use by process ${owner}`);

export const foreignFolder = (path: string, file: string): SqlError =>
  fault(
    { sqlstate: '08004', sqlcode: -30061 },
    `${path} is no database, and holds other files, such as ${file}. Give dataDir a folder of its own.`,
  );

export const connectionLost = (error: unknown, wasCommitting: boolean): SqlError =>
  fault(
    COMMUNICATION,
    `The connection to the database was lost (${reasonOf(error)}), ` +
      (wasCommitting
        ? 'so it is not known whether the transaction was committed'
        : 'and the transaction was rolled back'),
  );

export const foreignTransaction = (): SqlError =>
  fault(
    { sqlstate: '25001', sqlcode: -428 },
    'The connection is in a transaction that the session did not begin: use session.transaction() instead',
  );

export const transactionLost = (): SqlError =>
  fault(ROLLED_BACK, 'The transaction was rolled back after a deadlock or a timeout in one of its calls');

export const resultLost = (): SqlError =>
  fault(
    { sqlstate: '24501', sqlcode: -501 },
    'The end of the transaction closed the query before all its rows were read',
  );

export const endInsideAtomic = (statement: string): SqlError =>
  fault(
    { sqlstate: '2D522', sqlcode: -774 },
    `${statement} cannot run inside an ATOMIC block, a trigger or a statement that changes data`,
  );

export const noSavepoint = (name: string | null): SqlError =>
  name === null
    ? fault({ sqlstate: '3B502', sqlcode: -882 }, 'There is no savepoint to roll back to')
    : fault({ sqlstate: '3B001', sqlcode: -880 }, `The savepoint ${name} does not exist`);

export const savepointExists = (name: string): SqlError =>
  fault({ sqlstate: '3B501', sqlcode: -881 }, `The savepoint ${name} exists, and one of the two is UNIQUE`);
