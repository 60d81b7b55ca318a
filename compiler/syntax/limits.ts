/** Bytes, or characters if the source is given as a string. */
export const MAX_SOURCE_SIZE = 64 * 2 ** 20;

/** Bounds the parser's stack. An expression or a list of arguments counts 1, and a statement, a query or a table reference 4. */
export const MAX_NESTING = 512;

/** Bounds the stack of every later phase: the most nodes on a path from a statement down to a leaf. */
export const MAX_TREE_DEPTH = 400;

/** How often the parser may come back to one token. Valid text needs a few visits; nested faults could need 2 ** depth. */
export const MAX_VISITS = 64;

export const MAX_NAME_LENGTH = 128;

/** The limit of Db2 for i. That of Db2 LUW is a little lower. */
export const MAX_STRING_LENGTH = 32740;
