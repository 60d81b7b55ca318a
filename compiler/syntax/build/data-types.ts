import { badTypeAttribute } from '../../diagnostics/catalogue/syntax.js';
import type * as Ast from '../ast/index.js';
import type { ParseContext } from '../context.js';
import type { Span } from '../source.js';

type Attributes = Omit<Ast.BuiltinType, 'kind' | 'name' | 'span'>;
type Meaning = Attributes & { readonly name: Ast.BuiltinTypeName };

const UTF_16 = 1200;
const MAX_REAL_BITS = 24;
const MAX_DOUBLE_BITS = 53;

const synonyms: Readonly<Record<string, Meaning>> = {
  INT: { name: 'INTEGER' },
  INT2: { name: 'SMALLINT' },
  INT4: { name: 'INTEGER' },
  INT8: { name: 'BIGINT' },
  DEC: { name: 'DECIMAL' },
  NUMBER: { name: 'DECIMAL' },
  NUM: { name: 'NUMERIC' },
  'DOUBLE PRECISION': { name: 'DOUBLE' },
  FLOAT4: { name: 'REAL' },
  FLOAT8: { name: 'DOUBLE' },
  'CHAR VARYING': { name: 'VARCHAR' },
  VARCHAR2: { name: 'VARCHAR' },
  'LONG VARCHAR': { name: 'VARCHAR', length: 32672 },
  'CHAR LARGE OBJECT': { name: 'CLOB' },
  'GRAPHIC VARYING': { name: 'VARGRAPHIC' },
  'LONG VARGRAPHIC': { name: 'VARGRAPHIC', length: 16336 },
  NCHAR: { name: 'GRAPHIC', ccsid: UTF_16 },
  'NCHAR VARYING': { name: 'VARGRAPHIC', ccsid: UTF_16 },
  NVARCHAR: { name: 'VARGRAPHIC', ccsid: UTF_16 },
  NVARCHAR2: { name: 'VARGRAPHIC', ccsid: UTF_16 },
  'NCHAR LARGE OBJECT': { name: 'DBCLOB', ccsid: UTF_16 },
  NCLOB: { name: 'DBCLOB', ccsid: UTF_16 },
  'BINARY VARYING': { name: 'VARBINARY' },
  'BINARY LARGE OBJECT': { name: 'BLOB' },
  'RESULT_SET_LOCATOR VARYING': { name: 'RESULT_SET_LOCATOR' },
};

export function builtinType(context: ParseContext, words: string, attributes: Attributes, span: Span): Ast.BuiltinType {
  if (words === 'FLOAT') {
    const { length = MAX_DOUBLE_BITS, scale } = attributes;
    const isValid = length >= 1 && length <= MAX_DOUBLE_BITS && scale === undefined;
    if (!isValid) context.reject(span, badTypeAttribute('FLOAT', `a precision from 1 to ${MAX_DOUBLE_BITS}`));
    return { kind: 'builtinType', name: length <= MAX_REAL_BITS ? 'REAL' : 'DOUBLE', span };
  }
  const spelling = words.replace('CHARACTER', 'CHAR').replace('NATIONAL CHAR', 'NCHAR');
  // The grammar lets through only the synonyms and the names themselves.
  const meaning = synonyms[spelling] ?? { name: spelling as Ast.BuiltinTypeName };
  return { kind: 'builtinType', ...meaning, ...attributes, span };
}
