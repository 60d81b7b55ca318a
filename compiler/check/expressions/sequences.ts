import { apply, unsupported } from '../../ir/build.js';
import type { Expression, Operation } from '../../ir/index.js';
import { storedSequenceName } from '../../ir/stored-names.js';
import { qualifiedName } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { sequenceEntry } from '../definitions/sequences.js';
import { resolveSequence } from '../resolve/objects.js';

export const NEXT: Operation = { runtime: 'nextValue', session: true, volatile: true, awaits: true };
export const PREVIOUS: Operation = { runtime: 'previousValue', session: true, volatile: true };

export function checkSequenceValue(node: Ast.SequenceValue, context: Context): Expression {
  const type = resolveSequence(node.sequence, context);
  const entry = sequenceEntry(node.sequence, context);
  if (!entry || type.kind === 'unknown') return unsupported(node.span, 'A sequence that is not known', [], type);
  const name = qualifiedName(entry.name);
  return node.which === 'next'
    ? apply(NEXT, [], type, [name, storedSequenceName(entry.name)])
    : apply(PREVIOUS, [], type, [name]);
}
