import { apply, integer } from '../ir/build.js';
import type { Expression } from '../ir/index.js';
import { BOOLEAN } from '../ir/types.js';
import { compare } from './compare.js';
import { folded } from './numbers/fold.js';
import { convertsWithBoolean } from './numbers/types.js';
import type { Site } from './site.js';

export function toBoolean(operand: Expression, site: Site): Expression | undefined {
  const { type } = operand;
  if (type.kind === 'boolean') return operand;
  if (type.kind === 'string') return folded(apply({ runtime: 'textToBoolean' }, [operand], BOOLEAN));
  return convertsWithBoolean(type) ? compare('<>', operand, integer(0), site) : undefined;
}
