import { type ClassDeclarationStructure, StructureKind } from 'ts-morph';
import type { SqlError } from '../../../runtime/index.js';
import { docs } from './docs.js';

const PROPERTIES: Record<Exclude<keyof SqlError, keyof Error>, string> = {
  sqlstate: 'string',
  sqlcode: 'number',
  routine: 'string | undefined',
  file: 'string | undefined',
  line: 'number | undefined',
  frames: '{ routine: string; file: string; line: number }[]',
};

/** A bundle has its own copy of the class. */
export const SQL_ERROR: ClassDeclarationStructure = {
  kind: StructureKind.Class,
  name: 'SqlError',
  extends: 'Error',
  isExported: true,
  hasDeclareKeyword: true,
  docs: docs('What a routine that takes no session throws when Db2 would report an error.'),
  properties: Object.entries(PROPERTIES).map(([name, type]) => ({ name, type })),
};
