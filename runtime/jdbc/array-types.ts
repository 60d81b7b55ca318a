import { showValue } from '../boundary/faults.js';
import { builtinTypeFor } from './builtin-types.js';
import { type ArrayDescriptor, type TypeDescriptor, UNBOUNDED } from './descriptors.js';
import { noSuchType, typeMismatch } from './faults.js';
import { isNameOf } from './sql-data.js';
import { typeNameOf } from './type-names.js';

/** A name may leave out its schema if no other type has it. */
function findType(written: string, types: ReadonlyMap<string, TypeDescriptor>): TypeDescriptor {
  const named = (pick: (name: string) => string): TypeDescriptor[] =>
    [...types].filter(([name]) => isNameOf(written, pick(name))).map(([, type]) => type);
  const [found, rival] = [...named((name) => name), ...named((name) => name.slice(name.indexOf('.') + 1))];
  if (found && !rival) return found;
  const problem = rival
    ? 'is in several schemas'
    : 'is neither a built-in type nor one that install() gave the session';
  return noSuchType(`${showValue(written)} ${problem}`);
}

/** The type of the array that `createArrayOf` makes. `types` are the user-defined ones, by qualified name. */
export function arrayTypeFor(
  given: string | TypeDescriptor,
  elements: unknown,
  types: ReadonlyMap<string, TypeDescriptor>,
): ArrayDescriptor {
  const items = Array.isArray(elements) ? elements : [];
  const type = typeof given === 'string' ? (builtinTypeFor(given, items) ?? findType(given, types)) : given;
  if (!type?.kind) typeMismatch(`createArrayOf takes the name or the descriptor of a type, not ${showValue(given)}`);
  return type.kind === 'array'
    ? type
    : { kind: 'array', name: `${typeNameOf(type)} ARRAY`, element: type, maxCardinality: UNBOUNDED };
}
