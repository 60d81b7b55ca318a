import { unsupported } from '../../ir/build.js';
import { anyString } from '../accepts/strings.js';
import { type Builtin, optional } from '../define.js';

const ENGLISH = /^(CLDR[\d. ]*:)?en([_-]\w+)?$/i;

/** Adds Db2 LUW's optional argument, a locale, by default as the last. Only English ones can be built. */
export const withLocale = (row: Builtin, at = row.parameters.length): Builtin => ({
  ...row,
  parameters: [
    ...row.parameters.slice(0, at),
    optional({ ...anyString, label: 'locale' }),
    ...row.parameters.slice(at),
  ],
  bind: (call) => {
    const locale = call.operands[at];
    const result = row.bind({ ...call, operands: call.operands.filter((_, position) => position !== at) });
    if (!locale || (locale.kind === 'literal' && ENGLISH.test(String(locale.value)))) return result;
    return unsupported(call.span, `${call.name} in a locale other than English`, call.operands, result.type);
  },
});
