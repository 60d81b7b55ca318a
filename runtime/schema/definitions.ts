// What a database remembers of the Db2 objects in it. Releases must keep this format: docs/stored-format.md.

export const FORMAT_VERSION = 1;

export interface StoredDefinition {
  /** Tells it from every other object. A view or an alias has the key that a table of its name would have. */
  readonly key: string;
  /** As DROP spells it, in lower case. */
  readonly kind: string;
  readonly schema: string;
  /** Empty outside a module. */
  readonly module: string;
  readonly name: string;
  /** The other keys that DROP finds it by: its name without a signature, its specific or system name, and its owners. */
  readonly handles: readonly string[];
  /** The keys of the types of a table's columns, and of the parents of its foreign keys. */
  readonly needs?: readonly string[] | undefined;
  /** One statement of Db2's SQL, or the text of a DDS logical file. */
  readonly source: string;
  readonly file: string;
  readonly line: number;
  readonly currentSchema: string;
  readonly currentPath: readonly string[];
  /** Those of the program that made it, which hold whoever uses it. */
  readonly rules?: Pick<StoredOptions, 'dialect' | 'collation'>;
  /** The PostgreSQL statements that remove it. */
  readonly drop?: readonly string[];
  /** What the catalog views show. */
  readonly facts?: object | undefined;
}

/** The options that a program was compiled with. */
export interface StoredOptions {
  readonly dialect: 'i' | 'luw';
  readonly schema: string;
  readonly path: readonly string[];
  readonly collation: 'ebcdic' | 'codepoint' | 'caseless' | 'dictionary';
}

/** The statements that create the schema "sqlpl". They can be run again, and `digest` tells whether they need to be. */
export interface Setup {
  readonly digest: string;
  readonly statements: readonly string[];
}

export const isSessionOwned = ({ schema }: StoredDefinition): boolean => schema === 'SESSION';

export const nameOf = ({ schema, name }: StoredDefinition): string => `${schema}.${name}`;

export const INSTALL_HINT = 'Has `install(session)` from schema.js been run?';
