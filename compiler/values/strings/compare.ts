import { foldCase } from '../../../runtime/strings/index.js';
import { apply, literal } from '../../ir/build.js';
import type { Comparer, Expression } from '../../ir/index.js';
import type { Settings } from '../site.js';
import { type AnyStringType, encodingOf } from './types.js';

const PADDED: Comparer = { equal: 'stringsEqual', key: 'trimTrailingBlanks' };

const COLLATIONS: Record<Settings['collation'], Comparer> = {
  codepoint: { ...PADDED, order: 'compareCodePoints' },
  ebcdic: { ...PADDED, order: 'compareEbcdic' },
  dictionary: { ...PADDED, order: 'compareDictionary' },
  caseless: { order: 'compareCaseless', equal: 'caselessEqual', key: 'caselessKey' },
};

const EBCDIC_BIT_DATA: Comparer = { order: 'compareEbcdicBits', equal: 'ebcdicBitsEqual', key: 'ebcdicBitsKey' };

export function stringComparer(type: AnyStringType, { collation, dialect }: Settings): Comparer {
  if (type.kind === 'binary') {
    if (!type.forBitData) return {};
    return dialect.encoding === 'ebcdic' ? EBCDIC_BIT_DATA : COLLATIONS.codepoint;
  }
  // EBCDIC order is the order of the bytes, so a string that is declared with another CCSID does not have it.
  return COLLATIONS[collation === 'ebcdic' && encodingOf(type) !== dialect.encoding ? 'codepoint' : collation];
}

/** What LIKE and the search functions look at: the sort sequence applies to them too. */
export function searchForm(operand: Expression, { collation }: Settings): Expression {
  if (collation !== 'caseless' || operand.type.kind !== 'string') return operand;
  if (operand.kind === 'literal' && typeof operand.value === 'string') {
    return literal(foldCase(operand.value), operand.type);
  }
  return apply({ runtime: 'foldCase', total: true }, [operand], operand.type);
}
