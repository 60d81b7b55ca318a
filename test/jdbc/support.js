import { expect } from 'vitest';
import { generate, importModule } from '../support/program.js';

/** The routines of a build, with `types` and `install`. */
export async function build(sql, options) {
  const files = await generate(sql, { ...options, declarations: false });
  const modules = await Promise.all(['index.js', 'types.js', 'schema.js'].map((path) => importModule(files[path])));
  return Object.assign({}, ...modules);
}

export const withState = (sqlstate, message = '') =>
  expect.objectContaining({ name: 'SqlError', sqlstate, message: expect.stringContaining(message) });

export const SHAPES = `
CREATE TYPE money AS DECIMAL(9,2);
CREATE TYPE point AS (x INT, y INT) MODE DB2SQL;
CREATE TYPE point_array AS point ARRAY[10];`;

export class Point {
  constructor(x = 0, y = 0) {
    Object.assign(this, { x, y });
  }
  getSQLTypeName() {
    return 'APP.POINT';
  }
  readSQL(input) {
    this.x = input.readInt();
    this.y = input.readInt();
  }
  writeSQL(output) {
    output.writeInt(this.x);
    output.writeInt(this.y);
  }
}

export class OtherPoint extends Point {}

export class Money {
  constructor(amount) {
    this.amount = amount;
  }
  readSQL(input) {
    this.amount = input.readBigDecimal();
  }
  writeSQL(output) {
    output.writeBigDecimal(this.amount);
  }
}
