import { foldCase } from '../../../runtime/strings/index.js';
import { apply, literal } from '../../ir/build.js';
import type { Comparer, Expression, StringType } from '../../ir/index.js';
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
  const comparer =
    COLLATIONS[collation === 'ebcdic' && encodingOf(type) !== dialect.encoding ? 'codepoint' : collation];
  // Values of one fixed type have the same padding.
  return type.form === 'fixed' && collation !== 'caseless' ? { order: comparer.order } : comparer;
}

/** The type in which strings compare most cheaply: a fixed one if only constants need padding, else a varying one. */
export function comparisonType(common: StringType, operands: readonly Expression[]): StringType {
  const fixed = operands.find(({ kind }) => kind !== 'literal')?.type;
  const varying: StringType = common.form === 'fixed' ? { ...common, form: 'varying' } : common;
  if (fixed?.kind !== 'string' || fixed.form !== 'fixed' || fixed.length < common.length) return varying;
  const isPadded = ({ kind, type }: Expression): boolean =>
    kind === 'literal' ||
    (type.kind === 'string' && type.form === 'fixed' && type.length === fixed.length && type.units === common.units);
  return operands.every(isPadded) ? { ...common, form: 'fixed' } : varying;
}

/** What LIKE and the search functions look at: the sort sequence applies to them too. */
export function searchForm(operand: Expression, { collation }: Settings): Expression {
  if (collation !== 'caseless' || operand.type.kind !== 'string') return operand;
  if (operand.kind === 'literal' && typeof operand.value === 'string') {
    return literal(foldCase(operand.value), operand.type);
  }
  return apply({ runtime: 'foldCase', total: true }, [operand], operand.type);
}
