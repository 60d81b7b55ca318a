// The codes are those of IBM's JDBC driver for Db2 for i, which gives its own errors the SQLCODE -99999.
import { SqlError } from '../conditions/sql-error.js';

function fail(sqlstate: string, message: string): never {
  throw new SqlError(message, { sqlstate, sqlcode: -99999 });
}

export const unsetParameter = (message: string): never => fail('07001', message);
export const noResultSet = (message: string): never => fail('07005', message);
export const typeMismatch = (message: string): never => fail('07006', message);
export const noSuchPosition = (message: string): never => fail('07009', message);
export const notAvailable = (message: string): never => fail('0A000', message);
export const outOfRange = (message: string): never => fail('22003', message);
export const malformedValue = (message: string): never => fail('22018', message);
export const notOnARow = (message: string): never => fail('24000', message);
export const noSuchName = (message: string): never => fail('42703', message);
export const noSuchType = (message: string): never => fail('42704', message);
export const outOfSequence = (message: string): never => fail('HY010', message);
export const invalidSlice = (message: string): never => fail('HY090', message);
