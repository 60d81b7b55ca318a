import * as problems from '../../diagnostics/catalogue/program.js';
import { invalidCcsid } from '../../diagnostics/catalogue/strings.js';
import { fail } from '../../diagnostics/reporter.js';
import type { LengthUnits, SqlType, StringForm } from '../../ir/index.js';
import {
  BIGINT,
  BOOLEAN,
  DATE,
  DOUBLE,
  decimal,
  INTEGER,
  REAL,
  SMALLINT,
  TIME,
  UNKNOWN,
  WEAK_CURSOR,
  XML,
} from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Settings } from '../../values/site.js';
import {
  type AnyStringType,
  binaryType,
  bitDataType,
  maxLengthOf,
  stringType,
  suitsCcsid,
} from '../../values/strings/types.js';

const BIT_DATA_CCSID = 65535;
const ROWID_LENGTH = 40;
const DEFAULT_LOB_LENGTH = 2 ** 20;

const UNITS: Record<Ast.LengthUnits, LengthUnits> = {
  OCTETS: 'octets',
  CODEUNITS16: 'codeunits16',
  CODEUNITS32: 'codeunits32',
};

function inRange(node: Ast.BuiltinType, attribute: string, value: number, min: number, max: number): number {
  if (value >= min && value <= max) return value;
  return fail(node.span, problems.invalidLength(attribute, node.name, `from ${min} to ${max}`));
}

function sized(node: Ast.BuiltinType, type: AnyStringType, settings: Settings): SqlType {
  const max = maxLengthOf(type, settings);
  if (type.form === 'large') {
    // CLOB(2G) is allowed, and means one byte less.
    const length = node.length === max + 1 ? max : (node.length ?? DEFAULT_LOB_LENGTH);
    return { ...type, length: inRange(node, 'length', length, 1, max) };
  }
  if (node.length === undefined && type.form === 'varying') {
    fail(node.span, problems.invalidLength('length', node.name, `given, as in ${node.name}(100)`));
  }
  return { ...type, length: inRange(node, 'length', node.length ?? 1, 1, max) };
}

function text(node: Ast.BuiltinType, form: StringForm, graphic: boolean, settings: Settings): SqlType {
  const { forBitData, ccsid, units } = node;
  if (forBitData && (graphic || form === 'large'))
    fail(node.span, problems.clauseForOtherType('FOR BIT DATA', node.name));
  if (ccsid !== undefined && !suitsCcsid(graphic, ccsid)) fail(node.span, invalidCcsid(node.name, ccsid));
  if (!graphic && (forBitData || ccsid === BIT_DATA_CCSID))
    return sized(node, bitDataType(form, 1, settings), settings);
  return sized(node, stringType(form, 1, settings, { graphic, ccsid, units: units && UNITS[units] }), settings);
}

export function builtinType(node: Ast.BuiltinType, settings: Settings): SqlType {
  switch (node.name) {
    case 'SMALLINT':
      return SMALLINT;
    case 'INTEGER':
      return INTEGER;
    case 'BIGINT':
      return BIGINT;
    case 'DECIMAL':
    case 'NUMERIC': {
      const precision = inRange(node, 'precision', node.length ?? 5, 1, settings.dialect.maxDecimalPrecision);
      const type = decimal(precision, inRange(node, 'scale', node.scale ?? 0, 0, precision));
      return node.name === 'NUMERIC' && settings.dialect.storage.zonedNumeric ? { ...type, zoned: true } : type;
    }
    case 'DECFLOAT': {
      const precision = node.length ?? 34;
      if (precision === 16 || precision === 34) return { kind: 'decfloat', precision };
      return fail(node.span, problems.invalidLength('precision', node.name, '16 or 34'));
    }
    case 'REAL':
      return REAL;
    case 'DOUBLE':
      return DOUBLE;
    case 'CHAR':
    case 'GRAPHIC':
      return text(node, 'fixed', node.name === 'GRAPHIC', settings);
    case 'VARCHAR':
    case 'VARGRAPHIC':
      return text(node, 'varying', node.name === 'VARGRAPHIC', settings);
    case 'CLOB':
    case 'DBCLOB':
      return text(node, 'large', node.name === 'DBCLOB', settings);
    case 'BINARY':
      return sized(node, binaryType('fixed', 1), settings);
    case 'VARBINARY':
      return sized(node, binaryType('varying', 1), settings);
    case 'BLOB':
      return sized(node, binaryType('large', 1), settings);
    case 'ROWID':
      return bitDataType('varying', ROWID_LENGTH, settings);
    case 'DATE':
      return DATE;
    case 'TIME':
      inRange(node, 'precision', node.length ?? 0, 0, 0);
      return TIME;
    case 'TIMESTAMP':
      return { kind: 'timestamp', precision: inRange(node, 'precision', node.length ?? 6, 0, 12) };
    case 'BOOLEAN':
      return BOOLEAN;
    case 'XML':
      return XML;
    case 'DATALINK':
      return UNKNOWN;
    case 'CURSOR':
      return WEAK_CURSOR;
    case 'RESULT_SET_LOCATOR':
      return { kind: 'locator' };
  }
}
