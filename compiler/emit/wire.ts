// The JavaScript on each side of a statement that the database runs.
import { apply, newColumn, readColumn, retype } from '../ir/build.js';
import type { Expression, SqlType } from '../ir/index.js';
import { WIRE_TEXT } from '../ir/types.js';
import { scalarOf } from '../postgres/types.js';
import { decoderOf } from '../postgres/wire.js';
import { emitValue } from './expressions/index.js';
import { emitOperands } from './expressions/operands.js';
import { computed, held, type Value } from './expressions/value.js';
import type { Frame } from './frame.js';
import { arrayOf, type Js } from './js.js';

/** The held value of a column that the database returned. */
export function decoded(text: Js, type: SqlType, frame: Frame, nullable = true): Value {
  const column = newColumn('text', { type: WIRE_TEXT, nullable });
  const [operation, ...constants] = decoderOf(scalarOf(type)) ?? [];
  const value = computed(text, { nullable });
  frame.columns.set(column, nullable && operation ? held(value, frame, 'text') : value);
  const read = readColumn(column);
  return emitValue(operation ? apply(operation, [read], type, constants) : retype(read, type), frame);
}

/** The list that a statement is run with, for a writer or anything else that has kept its parameters. */
export const emitParameters = ({ parameters }: { readonly parameters: readonly Expression[] }, frame: Frame): Js =>
  arrayOf(emitOperands(parameters, frame));
