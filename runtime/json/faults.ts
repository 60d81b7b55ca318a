import { showValue } from '../boundary/faults.js';
import { raise } from '../conditions/raise.js';
import { BAD_TEXT } from '../numbers/faults.js';

export const invalidJson = (text: string): never =>
  raise({ sqlstate: '22032', sqlcode: -16402 }, `${showValue(text)} is not valid JSON`);

export const invalidPath = (path: string): never =>
  raise({ sqlstate: '22033', sqlcode: -16403 }, `${showValue(path)} is not a valid SQL/JSON path`);

export const severalItems = (): never =>
  raise({ sqlstate: '22034', sqlcode: -16404 }, 'The JSON path finds more than one item');

export const noItem = (): never => raise({ sqlstate: '22035', sqlcode: -16405 }, 'The JSON path finds no item');

export const notScalar = (): never =>
  raise({ sqlstate: '2203F', sqlcode: -16413 }, 'The JSON path finds an object or an array, not a scalar');

export const noSuchMember = (name: string): never =>
  raise({ sqlstate: '2203A', sqlcode: -16410 }, `The JSON item has no member ${showValue(name)}`);

export const notAnObject = (): never => raise({ sqlstate: '2203C', sqlcode: -16412 }, 'The JSON item is no object');

export const notAnArray = (): never => raise({ sqlstate: '22039', sqlcode: -16409 }, 'The JSON item is no array');

export const badSubscript = (): never =>
  raise({ sqlstate: '22033', sqlcode: -16403 }, 'A subscript of the JSON path is out of range');

export const duplicateKey = (key: string): never =>
  raise(
    { sqlstate: '22030', sqlcode: -16400, luw: { sqlstate: '22030', sqlcode: -16407 } },
    `The JSON object has the key ${showValue(key)} twice`,
  );

export const notNumeric = (text: string): never =>
  raise({ sqlstate: '22023', sqlcode: -406, luw: BAD_TEXT }, `The JSON item ${showValue(text)} is not a number`);

export const nullKey = (): never => raise({ sqlstate: '22004', sqlcode: -87 }, 'The key of a JSON member is null');
