import type { SqlType } from '../../ir/index.js';
import type { Code } from '../code.js';
import type { ModuleScope } from '../module-scope.js';

export const typeHint = (type: SqlType): string => ('name' in type && type.name ? type.name.spelling : type.kind);

/** A top-level function of one `value`, declared once for each `subject` and `hint`. */
export const declareHelper = (
  subject: unknown,
  hint: string,
  module: ModuleScope,
  fill: (body: Code) => void,
): string =>
  module.once(subject, hint, (name) => {
    const code = module.helpers.section();
    code.line('');
    fill(code.block(`function ${name}(value)`));
  });
