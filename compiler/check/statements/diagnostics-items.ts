// The items of the diagnostics area. Db2 for i has over a hundred, and all those of its own start with DB2_.
import { bindBuiltin } from '../../builtins/resolve.js';
import { apply } from '../../ir/build.js';
import type { DiagnosticsRead, Expression } from '../../ir/index.js';
import type { Site } from '../../values/site.js';
import { textLiteral } from '../../values/strings/literal.js';
import { varchar } from '../../values/strings/types.js';

interface Item {
  readonly of: 'statement' | 'condition';
  readonly reads: DiagnosticsRead['item'];
  /** The length of what it reads, if that is a string and no integer. */
  readonly length?: number;
  readonly derive?: (value: Expression, site: Site) => Expression;
}

const MESSAGE: Item = { of: 'condition', reads: 'message', length: 32740 };

const MESSAGE_LENGTH: Item = {
  ...MESSAGE,
  derive: (value, site) => bindBuiltin({ ...site, name: 'LENGTH', operands: [value], keywords: [] }),
};
const MESSAGE_ID: Item = {
  of: 'condition',
  reads: 'sqlcode',
  derive: (value, { settings }) => apply({ runtime: 'messageId', total: true }, [value], varchar(10, settings)),
};

const NAMED_ITEMS = [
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

export const SIGNAL_ITEMS: readonly string[] = ['MESSAGE_TEXT', ...NAMED_ITEMS];

export const ITEMS = new Map<string, Item>([
  ['ROW_COUNT', { of: 'statement', reads: 'row-count' }],
  ['NUMBER', { of: 'statement', reads: 'count' }],
  ['MORE', { of: 'statement', reads: 'count', derive: (_, { settings }) => textLiteral('N', settings) }],
  ['DB2_RETURN_STATUS', { of: 'statement', reads: 'return-status' }],
  ['RETURN_STATUS', { of: 'statement', reads: 'return-status' }],
  ['DB2_SQL_NESTING_LEVEL', { of: 'statement', reads: 'nesting-level' }],
  ['RETURNED_SQLSTATE', { of: 'condition', reads: 'sqlstate', length: 5 }],
  ['DB2_RETURNED_SQLCODE', { of: 'condition', reads: 'sqlcode' }],
  ['MESSAGE_TEXT', MESSAGE],
  ['MESSAGE_LENGTH', MESSAGE_LENGTH],
  ['MESSAGE_OCTET_LENGTH', MESSAGE_LENGTH],
  ['DB2_MESSAGE_ID', MESSAGE_ID],
  ['DB2_TOKEN_STRING', { of: 'condition', reads: 'tokens', length: 1000 }],
  ...NAMED_ITEMS.map((name): [string, Item] => [name, { of: 'condition', reads: 'named', length: 128 }]),
]);

const OTHERS =
  /^(DB2_\w+|ALL|(COMMAND|DYNAMIC)_FUNCTION(_CODE)?|TRANSACTION_ACTIVE|TRANSACTIONS_(COMMITTED|ROLLED_BACK)|CONDITION_(IDENTIFIER|NUMBER)|CONNECTION_NAME|PARAMETER_(MODE|NAME|ORDINAL_POSITION)|(ROUTINE|TRIGGER)_(CATALOG|NAME|SCHEMA)|SERVER_NAME|SPECIFIC_NAME)$/;

/** Whether Db2 has an item that is not among `ITEMS`. */
export const isOtherItem = (name: string): boolean => OTHERS.test(name);
