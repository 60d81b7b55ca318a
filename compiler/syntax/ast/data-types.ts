import type { Span } from '../source.js';
import type { Identifier, Node, QualifiedName } from './names.js';

export type DataType = BuiltinType | NamedType | AnchoredType;

/** Synonyms are gone: INT is INTEGER, FLOAT(n) is REAL or DOUBLE, NVARCHAR is VARGRAPHIC with CCSID 1200. */
export type BuiltinTypeName =
  | 'SMALLINT'
  | 'INTEGER'
  | 'BIGINT'
  | 'DECIMAL'
  | 'NUMERIC'
  | 'DECFLOAT'
  | 'REAL'
  | 'DOUBLE'
  | 'CHAR'
  | 'VARCHAR'
  | 'CLOB'
  | 'GRAPHIC'
  | 'VARGRAPHIC'
  | 'DBCLOB'
  | 'BINARY'
  | 'VARBINARY'
  | 'BLOB'
  | 'DATE'
  | 'TIME'
  | 'TIMESTAMP'
  | 'BOOLEAN'
  | 'XML'
  | 'ROWID'
  | 'DATALINK'
  | 'CURSOR'
  | 'RESULT_SET_LOCATOR';

export type LengthUnits = 'OCTETS' | 'CODEUNITS16' | 'CODEUNITS32';

/** Attributes are as written: the checker supplies defaults and enforces limits. */
export interface BuiltinType extends Node<'builtinType'> {
  readonly name: BuiltinTypeName;
  /** The first number in parentheses, a length or a precision, multiplied out by K, M or G. */
  readonly length?: number;
  readonly scale?: number;
  readonly units?: LengthUnits;
  readonly ccsid?: number;
  /** False if a clause such as FOR SBCS DATA says that it holds characters. */
  readonly forBitData?: boolean;
}

export interface NamedType extends Node<'namedType'> {
  readonly name: QualifiedName;
}

/** `ANCHOR [DATA TYPE] [TO] [ROW [OF]] name`. */
export interface AnchoredType extends Node<'anchoredType'> {
  readonly row: boolean;
  readonly name: QualifiedName;
}

/** A field of a row type, an attribute of a structured type or a column of a table function. */
export interface Field {
  readonly name: Identifier;
  readonly type: DataType;
  readonly span: Span;
}

export type TypeDefinition =
  | (Node<'array'> & { readonly element: DataType; readonly maxCardinality?: number })
  | (Node<'associativeArray'> & { readonly element: DataType; readonly index: DataType })
  | (Node<'row'> & { readonly fields: readonly Field[] })
  | (Node<'anchoredRow'> & { readonly anchor: AnchoredType })
  | (Node<'distinct'> & { readonly source: DataType; readonly weak: boolean })
  | (Node<'structured'> & { readonly attributes: readonly Field[]; readonly supertype?: QualifiedName })
  | (Node<'cursor'> & { readonly row?: DataType });
