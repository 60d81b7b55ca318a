import type { ReferentialAction } from './schema.js';

/** Db2 and PostgreSQL spell them alike. */
export const REFERENTIAL_ACTIONS: Readonly<Record<ReferentialAction, string>> = {
  noAction: 'NO ACTION',
  restrict: 'RESTRICT',
  cascade: 'CASCADE',
  setNull: 'SET NULL',
  setDefault: 'SET DEFAULT',
};
