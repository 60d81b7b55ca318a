import { definitionsOf } from './definitions.js';
import type { Program, Statement } from './index.js';
import { usesTable, usesTableItself } from './tables.js';
import { someNodeIn } from './walk.js';

const statementsOf = (program: Program): Statement[] => definitionsOf(program).flatMap(({ body }) => body);

/** Whether running any of it could reach a database. */
export const usesDatabase = (program: Program): boolean =>
  program.globals.some(({ value }) => usesTable((walk) => walk.expression(value))) ||
  someNodeIn(statementsOf(program), { relation: usesTableItself, statement: ({ kind }) => kind === 'define' });

export const usesDynamicSql = (program: Program): boolean =>
  someNodeIn(statementsOf(program), { statement: ({ kind }) => kind === 'prepare' || kind === 'execute' });
