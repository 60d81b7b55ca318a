// The items of the diagnostics area. Db2 for i has over a hundred, and all those of its own start with DB2_.
import type { DiagnosticsRead } from '../../ir/index.js';

export interface Item {
  readonly of: 'statement' | 'condition';
  readonly reads: DiagnosticsRead['item'];
  /** The length of a string item. The others are integers. */
  readonly length?: number;
}

const MESSAGE: Item = { of: 'condition', reads: 'message', length: 32740 };

export const ITEMS = new Map<string, Item>([
  ['ROW_COUNT', { of: 'statement', reads: 'row-count' }],
  ['NUMBER', { of: 'statement', reads: 'count' }],
  ['DB2_RETURN_STATUS', { of: 'statement', reads: 'return-status' }],
  ['RETURN_STATUS', { of: 'statement', reads: 'return-status' }],
  ['DB2_SQL_NESTING_LEVEL', { of: 'statement', reads: 'nesting-level' }],
  ['RETURNED_SQLSTATE', { of: 'condition', reads: 'sqlstate', length: 5 }],
  ['DB2_RETURNED_SQLCODE', { of: 'condition', reads: 'sqlcode' }],
  ['MESSAGE_TEXT', MESSAGE],
  ['MESSAGE_LENGTH', MESSAGE],
  ['MESSAGE_OCTET_LENGTH', MESSAGE],
  ['DB2_TOKEN_STRING', { of: 'condition', reads: 'tokens', length: 1000 }],
]);

export const SIGNAL_ITEMS: readonly string[] = [
  'MESSAGE_TEXT',
  'CONSTRAINT_CATALOG',
  'CONSTRAINT_SCHEMA',
  'CONSTRAINT_NAME',
  'CATALOG_NAME',
  'SCHEMA_NAME',
  'TABLE_NAME',
  'COLUMN_NAME',
  'CURSOR_NAME',
  'CLASS_ORIGIN',
  'SUBCLASS_ORIGIN',
];

const OTHERS =
  /^(DB2_\w+|ALL|MORE|(COMMAND|DYNAMIC)_FUNCTION(_CODE)?|TRANSACTION_ACTIVE|TRANSACTIONS_(COMMITTED|ROLLED_BACK)|CONDITION_(IDENTIFIER|NUMBER)|CONNECTION_NAME|PARAMETER_(MODE|NAME|ORDINAL_POSITION)|(ROUTINE|TRIGGER)_(CATALOG|NAME|SCHEMA)|SERVER_NAME|SPECIFIC_NAME)$/;

/** Whether Db2 has an item that is not among `ITEMS`. */
export const isOtherItem = (name: string): boolean => SIGNAL_ITEMS.includes(name) || OTHERS.test(name);
