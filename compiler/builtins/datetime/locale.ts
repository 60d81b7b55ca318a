import { unsupported } from '../../ir/build.js';
import { anyString } from '../accepts/strings.js';
import { type Builtin, optional } from '../define.js';

const ENGLISH = /^(CLDR[\d. ]*:)?en([_-]\w+)?$/i;

/** Adds Db2 LUW's optional last argument, a locale. Only English ones can be built. */
export const withLocale = (row: Builtin): Builtin => ({
  ...row,
  parameters: [...row.parameters, optional({ ...anyString, label: 'locale' })],
  bind: (call) => {
    const locale = call.operands[row.parameters.length];
    const result = row.bind({ ...call, operands: call.operands.slice(0, row.parameters.length) });
    if (!locale || (locale.kind === 'literal' && ENGLISH.test(String(locale.value)))) return result;
    return unsupported(call.span, `${call.name} in a locale other than English`, call.operands, result.type);
  },
});
