// Decides which part of each query the database computes. Both builds need it, so it comes before the optimizer.
import { mapDefinitions } from '../ir/definitions.js';
import type { Program, RoutineDefinition } from '../ir/index.js';
import { Placer } from './placer.js';

export function placeProgram(program: Program): Program {
  const placer = new Placer(program);
  const place = (definition: RoutineDefinition): RoutineDefinition => ({
    ...definition,
    defaults: new Map([...definition.defaults].map(([parameter, value]) => [parameter, placer.expression(value)])),
    body: definition.body.map(placer.statement),
  });
  return {
    ...mapDefinitions(program, place),
    globals: program.globals.map((global) => ({ ...global, value: placer.expression(global.value) })),
  };
}
