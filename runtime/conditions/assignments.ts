// The conditions of assignments and of GET DIAGNOSTICS.
import { raise } from './raise.js';
import { warn } from './warnings.js';

export function nullNotAllowed(variable: string): never {
  return raise({ sqlstate: '22004', sqlcode: -87 }, `${variable} is declared NOT NULL, and cannot be set to null`);
}

export function invalidConditionNumber(): never {
  return raise({ sqlstate: '35000', sqlcode: -393 }, 'The diagnostics area has no condition of that number');
}

export function surplusColumns(): boolean {
  warn(
    { sqlstate: '01503', sqlcode: 30, luw: { sqlstate: '01503', sqlcode: 0 } },
    'The row has more columns than there are targets',
  );
  return true;
}

/** DB2_MESSAGE_ID, such as SQL0802 or SQ20439. */
export function messageId(sqlcode: number): string {
  const digits = String(Math.abs(sqlcode)).padStart(4, '0');
  return sqlcode === 0 ? '' : 'SQL'.slice(0, 7 - digits.length) + digits;
}

export const nullInstance = (type: string): never =>
  raise({ sqlstate: '2202D', sqlcode: -20081 }, `An attribute of a null value of ${type} cannot be changed`);
