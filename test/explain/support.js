import { explain } from 'sqlpl';
import { expect } from 'vitest';

export async function explained(sql, options) {
  const { diagnostics, routines } = await explain([{ path: 'test.sql', content: sql }], options);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return routines;
}

export const nodesOf = (plan) => [plan, ...plan.inputs.flatMap(nodesOf)];
