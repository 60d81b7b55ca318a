import { readFileSync } from 'node:fs';
import arrays from './arrays/by-hand.mjs';
import shapes from './shapes/by-hand.mjs';

/** Each folder holds the same workloads three times: in SQL PL, in JavaScript and in PL/pgSQL. */
export const FOLDERS = { arrays, shapes };

export const workloads = Object.entries(FOLDERS).flatMap(([folder, byName]) =>
  Object.entries(byName).map(([name, workload]) => ({ folder, name, isLinear: true, ...workload })),
);

export const readWorkloadFile = (folder, file) => readFileSync(new URL(`${folder}/${file}`, import.meta.url), 'utf8');

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
