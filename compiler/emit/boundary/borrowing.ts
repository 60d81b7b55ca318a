// An array whose elements need no conversion is only checked, and then read where it is.
import type { ArrayType, SqlType, StringType } from '../../ir/index.js';
import { sourceOf } from '../../ir/types.js';
import { Code } from '../code.js';
import { arrayShape } from '../expressions/arrays.js';
import { primary } from '../js.js';
import type { ModuleScope } from '../module-scope.js';
import { prefixed } from '../names.js';
import { declareHelper, typeHint } from './helpers.js';

// The test is so short that the loop around it costs more. Eight at a time take 0.4 times as long.
const STRIDE = 8;

const COUNTERS = { octets: 'octetLength', codeunits32: 'codePointLength' } as const;

function lengthTest({ form, length, units }: StringType, module: ModuleScope): string {
  const size = units === 'codeunits16' ? 'value.length' : module.call(COUNTERS[units], primary('value')).text;
  if (form === 'fixed') return `${size} === ${length}`;
  // No UTF-16 unit takes more than three bytes, so most strings need no counting.
  if (units === 'octets') return `(value.length <= ${Math.floor(length / 3)} || ${size} <= ${length})`;
  return `value.length <= ${length}`;
}

/** A test that `value` is in its held form, for the types whose usual public form is that. */
function heldFormTest(type: SqlType, module: ModuleScope): string | undefined {
  switch (type.kind) {
    case 'smallint':
      return "typeof value === 'number' && Object.is(value, (value << 16) >> 16)";
    case 'integer':
      return "typeof value === 'number' && Object.is(value, value | 0)";
    case 'double':
      return 'Number.isFinite(value) && !Object.is(value, -0)';
    case 'string':
      return `typeof value === 'string' && ${lengthTest(type, module)}`;
    case 'boolean':
      return "typeof value === 'boolean'";
    default:
      return undefined;
  }
}

/** A function that returns its array if it can, and else leaves it to `copying`, which also reports what is wrong. */
export function arrayBorrower(type: ArrayType, copying: string, module: ModuleScope): string | undefined {
  const test = heldFormTest(sourceOf(type.element), module);
  if (test === undefined) return undefined;
  const fits = declareHelper(type, prefixed('fits', typeHint(type)), module, (code) =>
    code.line(`return value === null || (${test});`),
  );
  return declareHelper(type, prefixed('borrow', typeHint(type)), module, (code) => {
    code.line(`if (!Array.isArray(value)) return ${copying}(value);`);
    code.line(`${module.call('elementsOf', primary('value'), arrayShape(type, { module })).text};`);
    code.line('let i = 0;');
    code.line(`for (; i < value.length % ${STRIDE}; i++) if (!${fits}(value[i])) return ${copying}(value);`);
    code.line('while (');
    const tests = code.append(new Code(), 1);
    tests.line('i < value.length &&');
    for (let at = 0; at < STRIDE; at++) tests.line(`${fits}(value[i + ${at}])${at < STRIDE - 1 ? ' &&' : ''}`);
    code.line(`) i += ${STRIDE};`);
    code.line(`return i < value.length ? ${copying}(value) : value;`);
  });
}
