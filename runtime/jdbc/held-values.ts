// What generated code does for each argument and result, done here for a type that is known only at run time.
import type { AssociativeArray, Key } from '../arrays/associative.js';
import { acceptCursor, elementsOf, fieldsOf, inElement, naming } from '../boundary/arguments.js';
import { acceptEntries, acceptField, publishEntries } from '../boundary/composites.js';
import { SqlError } from '../conditions/sql-error.js';
import type { Cursor } from '../cursors/cursor.js';
import { publishCursor } from '../cursors/result-sets.js';
import { acceptDate, acceptTime, acceptTimestamp, publishDate, publishTime } from '../datetimes/boundary.js';
import {
  acceptBigint,
  acceptBoolean,
  acceptDecimal,
  acceptFloat,
  acceptInteger,
  publishBigint,
  publishDecimal,
} from '../numbers/boundary.js';
import { acceptDecfloat, publishDecfloat } from '../numbers/decfloat/convert.js';
import type { Decfloat } from '../numbers/decfloat/value.js';
import { acceptBinary, acceptString, publishBinary } from '../strings/boundary.js';
import type { Exact } from '../types.js';
import { type ArrayDescriptor, byAttribute, type TypeDescriptor } from './descriptors.js';
import { unmapped } from './sql-output.js';

/** Runs a check, and starts the message of its error with `subject` and the place of the fault. */
export function checking<Result>(subject: string, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    // Unlike the runtime's own errors, this one may go straight to the caller, and needs a stack.
    const named = naming(error, subject);
    if (named instanceof SqlError) named.stack = new SqlError(named.message, named).stack;
    throw named;
  }
}

export function acceptElements(value: unknown, { name, element, maxCardinality }: ArrayDescriptor): unknown[] {
  return Array.from(elementsOf(value, { name, maximum: maxCardinality }), (item, position) => {
    try {
      return acceptValue(item, element);
    } catch (error) {
      throw inElement(error, position);
    }
  });
}

/** Checks a value from JavaScript, and gives it in the form that generated code holds. */
export function acceptValue(value: unknown, type: TypeDescriptor): unknown {
  if (value === null) return null;
  switch (type.kind) {
    case 'smallint':
    case 'integer':
      return acceptInteger(value, type);
    case 'bigint':
      return acceptBigint(value);
    case 'decimal':
      return acceptDecimal(value, type);
    case 'real':
    case 'double':
      return acceptFloat(value, type);
    case 'decfloat':
      return acceptDecfloat(value, type);
    case 'string':
      return acceptString(value, type);
    case 'binary':
      return acceptBinary(value, type);
    case 'date':
      return acceptDate(value);
    case 'time':
      return acceptTime(value);
    case 'timestamp':
      return acceptTimestamp(value, type);
    case 'boolean':
      return acceptBoolean(value);
    case 'distinct':
      return acceptValue(unmapped(value, type), type.source);
    case 'array':
      return acceptElements(value, type);
    case 'associative':
      return acceptEntries(
        value,
        (key) => acceptValue(key, type.key) as Key,
        (element) => acceptValue(element, type.element),
      );
    case 'row':
    case 'structured': {
      const fields = fieldsOf(unmapped(value, type));
      return type.attributes.map((each) =>
        acceptField(each.key, fields[each.key], (field) => acceptValue(field, each.type)),
      );
    }
    case 'cursor':
      return acceptCursor(value);
  }
}

/** The plain value that JavaScript gets. It shares nothing with `held`, whose form follows from `type`. */
export function publishValue(held: unknown, type: TypeDescriptor): unknown {
  if (held === null) return null;
  switch (type.kind) {
    case 'bigint':
      return publishBigint(held as Exact);
    case 'decimal':
      return publishDecimal(held as Exact, type);
    case 'decfloat':
      return publishDecfloat(held as Decfloat);
    case 'binary':
      return publishBinary(String(held));
    case 'date':
      return publishDate(Number(held));
    case 'time':
      return publishTime(Number(held));
    case 'distinct':
      return publishValue(held, type.source);
    case 'array':
      return (held as unknown[]).map((element) => publishValue(element, type.element));
    case 'associative':
      return publishEntries(held as AssociativeArray, (element) => publishValue(element, type.element));
    case 'row':
    case 'structured':
      return byAttribute(type.attributes, (attribute, at) => publishValue((held as unknown[])[at], attribute.type));
    case 'cursor':
      return publishCursor(held as Cursor);
    default:
      return held;
  }
}
