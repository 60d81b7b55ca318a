import type { StringType } from '../../ir/index.js';
import type { Settings } from '../site.js';
import { type AnyStringType, capacityIn, encodingOf, maxBytesOf, resized, unitsOf } from './types.js';

const ENCODING_RANK = { latin1: 0, ebcdic: 1, utf8: 2, utf16: 3 };

function commonCharacters(a: StringType, b: StringType): StringType {
  const wider = ENCODING_RANK[encodingOf(b)] > ENCODING_RANK[encodingOf(a)] ? b : a;
  return a.units === 'codeunits32' || b.units === 'codeunits32' ? { ...wider, units: 'codeunits32' } : wider;
}

/** A type whose content suits both, or undefined if they do not mix. Its form and length mean nothing yet. */
function commonContent(a: AnyStringType, b: AnyStringType): AnyStringType | undefined {
  if (a.kind === 'string') return b.kind === 'string' ? commonCharacters(a, b) : commonContent(b, a);
  if (b.kind === 'binary') return a.forBitData ? b : a;
  return a.forBitData && !b.graphic ? a : undefined;
}

export function commonStringType(a: AnyStringType, b: AnyStringType, settings: Settings): AnyStringType | undefined {
  const content = commonContent(a, b);
  if (!content) return undefined;
  const isBytes = content.kind === 'binary';
  const length = Math.max(...[a, b].map((type) => (isBytes ? maxBytesOf(type) : capacityIn(type, unitsOf(content)))));
  const isFixed = a.form === 'fixed' && b.form === 'fixed' && (isBytes || unitsOf(a) === unitsOf(b));
  const form = a.form === 'large' || b.form === 'large' ? 'large' : 'varying';
  return resized({ ...content, form }, isFixed ? 'fixed' : 'varying', length, settings);
}
