import { BAD_SUBSCRIPT } from '../../../runtime/arrays/faults.js';
import { capacityOf } from '../../ir/capacity.js';
import type {
  ArrayType,
  Cardinality,
  Construct,
  DeleteElements,
  ElementRead,
  Expression,
  FieldRead,
  TrimArray,
} from '../../ir/index.js';
import { rangeOf, SAFE, within } from '../../ir/range.js';
import { qualifiedName } from '../../ir/types.js';
import type { Frame } from '../frame.js';
import { record } from '../journal.js';
import { arrayOf, binary, call, constant, indexed, type Js, member, primary } from '../js.js';
import { jumpToHandler, takesShortcut } from '../statements/shortcuts.js';
import { emitValue } from './index.js';
import { emitInOrder, emitStrictOperands } from './operands.js';
import { copied, emitOwned, needsCopy } from './ownership.js';
import { computed, type Value } from './value.js';

/** The constant that describes an array type to the runtime. */
export function arrayShape(type: ArrayType, { module }: Pick<Frame, 'module'>): Js {
  const capacity = capacityOf(type);
  const shape = { name: qualifiedName(type.name), maximum: type.maxCardinality };
  return module.constant(capacity < type.maxCardinality ? { ...shape, capacity } : shape, type.name.spelling);
}

/** A subscript as a `number`. One that loses digits on the way is out of range anyway. */
export function emitSubscript(node: Expression, frame: Frame): Value {
  if (within(rangeOf(node), SAFE)) return emitValue(node, frame);
  const { values, guards, effects } = emitStrictOperands([node], frame);
  return computed(call('Number', values[0]), { guards, effects });
}

/** The zero-based position of a subscript. */
export function offsetOf(subscript: Js): Js {
  if (/^\d+$/.test(subscript.text)) return constant(Number(subscript.text) - 1);
  const base = /^([\w$]+) \+ 1$/.exec(subscript.text)?.[1];
  return base ? primary(base) : binary(subscript, '-', constant(1));
}

function elementHint({ array }: ElementRead): string {
  const plural = array.kind === 'variable' ? /^(.{2,}[^sie])s$/i.exec(array.variable.spelling) : null;
  return plural?.[1] ?? 'element';
}

export function emitElement(node: ElementRead, frame: Frame): Value {
  const facts = { nullable: node.nullable, hint: elementHint(node) };
  if (node.array.type.kind === 'associative') {
    const { values, guards } = emitStrictOperands([node.array, node.index], frame);
    return computed(call(member(values[0], 'get').text, values[1]), { ...facts, guards, effects: true });
  }
  const { values, guards, effects } = emitStrictOperands([node.array, node.index], frame, {
    repeated: !node.inBounds,
    emit: (operand, own, position) => (position === 0 ? emitValue(operand, own) : emitSubscript(operand, own)),
  });
  const element = indexed(values[0], offsetOf(values[1]));
  record({ kind: 'read', node, kept: !node.inBounds }, frame);
  if (node.inBounds) return computed(element, { ...facts, guards, effects });
  if (takesShortcut(BAD_SUBSCRIPT, frame)) {
    const [array, index] = values;
    const isOutside = binary(binary(index, '<', constant(1)), '||', binary(index, '>', member(array, 'length')));
    jumpToHandler(BAD_SUBSCRIPT, guards, isOutside, frame);
    return computed(element, { ...facts, guards });
  }
  // Arrays have no holes, so only a null element or a bad subscript takes the slow path.
  return computed(binary(element, '??', frame.module.call('nullElement', ...values)), {
    ...facts,
    guards,
    effects: true,
  });
}

export function emitField(node: FieldRead, frame: Frame): Value {
  const { values, guards, effects } = emitStrictOperands([node.row], frame);
  const hint = node.row.type.kind === 'row' ? node.row.type.fields[node.position]?.spelling : undefined;
  return computed(indexed(values[0], constant(node.position)), { guards, effects, nullable: node.nullable, hint });
}

export function emitConstruct(node: Construct, frame: Frame): Value {
  if (node.type.kind === 'associative') return computed(primary(`new ${frame.module.runtime('AssociativeArray')}()`));
  const items = emitInOrder(node.items, frame, emitOwned);
  return computed(arrayOf(items), { effects: items.some(({ effects }) => effects) });
}

export function emitCardinality(node: Cardinality, frame: Frame): Value {
  const { values, guards, effects } = emitStrictOperands([node.array], frame);
  return computed(member(values[0], 'length'), { guards, effects, hint: 'cardinality' });
}

export function emitTrimArray(node: TrimArray, frame: Frame): Value {
  const { values, guards } = emitStrictOperands([node.array, node.count], frame);
  const trim = needsCopy(node.array, frame) ? 'trimArray' : 'trimInPlace';
  return computed(frame.module.call(trim, ...values), { guards, effects: true });
}

export function emitDeleteElements(node: DeleteElements, frame: Frame): Value {
  const { values, guards, effects } = emitStrictOperands([node.array, ...node.keys], frame);
  const [array, ...keys] = values;
  if (keys.length === 0) {
    if (effects) frame.code.line(`${guards.map((guard) => `${guard} !== null && `).join('')}${array.text};`);
    return { ...emitConstruct({ kind: 'construct', type: node.type, nullable: false, items: [] }, frame), guards };
  }
  const own = needsCopy(node.array, frame) ? copied(array, node.type, frame) : array;
  return computed(frame.module.call('deleteEntries', own, ...keys), { guards, effects: true });
}
