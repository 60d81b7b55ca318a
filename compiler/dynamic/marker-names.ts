import type { Marker } from '../../runtime/dynamic/compiler.js';
import type { MarkerRoles } from '../check/dynamic/markers.js';
import { parameterKeys } from '../emit/public-names.js';
import type { ScriptStep } from '../ir/index.js';
import type * as Ast from '../syntax/ast/index.js';

/** The parameter that each marker of a CALL stands for, by the marker's position. */
function parameterNames(node: Ast.Statement, step: ScriptStep | undefined): Map<number, Omit<Marker, 'mode'>> {
  const call = step?.definition.body[0];
  if (node.kind !== 'callStatement' || call?.kind !== 'call') return new Map();
  const parameters = Array.from(parameterKeys(call.routine), ([{ name }, key]) => ({ name, key }));
  return new Map(
    node.args.flatMap(({ name, value }, position) => {
      const parameter = name ? parameters.find((each) => each.name === name.name) : parameters[position];
      return value.kind === 'marker' && parameter ? [[value.index, parameter]] : [];
    }),
  );
}

export function describeMarkers(node: Ast.Statement, roles: MarkerRoles, step: ScriptStep | undefined): Marker[] {
  const names = parameterNames(node, step);
  return Array.from({ length: roles.count }, (_, index): Marker => {
    const { name, key } = names.get(index) ?? { name: `?${index + 1}`, key: `?${index + 1}` };
    if (!roles.outputs.includes(index)) return { name, key, mode: 'in' };
    return { name, key, mode: roles.inputs.includes(index) ? 'inout' : 'out' };
  });
}
