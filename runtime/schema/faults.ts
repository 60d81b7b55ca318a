import { raise } from '../conditions/raise.js';
import { FORMAT_VERSION, nameOf, type StoredDefinition } from './definitions.js';

const EXISTS = { sqlstate: '42710', sqlcode: -601 };

export const alreadyExists = (existing: StoredDefinition): never =>
  raise(EXISTS, `The ${existing.kind} ${nameOf(existing)} already exists`);

export const definitionDiffers = (existing: StoredDefinition, difference: string): never =>
  raise(
    EXISTS,
    `The ${existing.kind} ${nameOf(existing)} exists with another definition: ${difference}. ` +
      'Nothing was changed. Alter or drop it to match the sources',
  );

export const nothingToDrop = (object: string): never =>
  raise({ sqlstate: '42704', sqlcode: -204 }, `The ${object} does not exist`);

export const severalToDrop = (object: string): never =>
  raise(
    { sqlstate: '42725', sqlcode: -476 },
    `The ${object} is overloaded: give its parameter types or its specific name`,
  );

const IN_USE = { sqlstate: '42893', sqlcode: -478 };
const UNDER_A_VIEW = { ...IN_USE, sqlcode: -616, luw: IN_USE };

export const stillNeeded = (object: string, dependent: StoredDefinition, isUnderView: boolean): never =>
  raise(isUnderView ? UNDER_A_VIEW : IN_USE, `The ${object} cannot be dropped: ${nameOf(dependent)} depends on it`);

export const newerFormat = (version: number): never =>
  raise(
    { sqlstate: '58004', sqlcode: -901 },
    `The database was written by a newer sqlpl, in format ${version}. This one reads format ${FORMAT_VERSION}: upgrade it`,
  );

export const noPreviousValue = (sequence: string): never =>
  raise({ sqlstate: '51035', sqlcode: -845 }, `PREVIOUS VALUE FOR ${sequence} comes before NEXT VALUE in this session`);
