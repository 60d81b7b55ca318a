import { apply, unsupported } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { Expression, SqlType } from '../../ir/index.js';
import { isFloat, isInteger } from '../../ir/types.js';
import type { Site } from '../site.js';
import { storedSize } from '../stored-size.js';
import { asBytes, decoded } from './convert.js';
import { fitTo } from './fit.js';
import { type AnyStringType, isAnyString } from './types.js';

function interpretString(bytes: Expression, type: AnyStringType): Expression {
  const sizes = [type.form === 'large' ? 4 : 2, type.kind === 'string' && type.graphic ? 2 : 1];
  const data = type.form === 'fixed' ? bytes : apply({ runtime: 'interpretVarying' }, [bytes], bytes.type, sizes);
  return fitTo(type.kind === 'string' ? decoded(data, type) : data, type, 'storage');
}

/** The value that IBM i stores as the operand's bytes. */
export function interpret(operand: Expression, type: SqlType, { span }: Site): Expression {
  if (isAnyString(operand.type)) {
    const bytes = asBytes(operand);
    const size = storedSize(type);
    if (isAnyString(type)) return interpretString(bytes, type);
    if (isInteger(type)) return apply({ runtime: 'interpretInteger' }, [bytes], type, [size]);
    if (isFloat(type)) return apply({ runtime: 'interpretFloat' }, [bytes], type, [size]);
    if (type.kind === 'decimal') {
      return apply({ runtime: 'interpretDecimal' }, [bytes], type, [size, type.precision, type.zoned === true]);
    }
  }
  return unsupported(span, `INTERPRET of ${describeType(operand.type)} as ${describeType(type)}`, [operand], type);
}
