// SET OPTION in the header of a Db2 for i routine or trigger.

import { foldName } from '../../../runtime/session/registers.js';
import { defaultPath } from '../../catalog/registers.js';
import * as problems from '../../diagnostics/catalogue/routines.js';
import { fail } from '../../diagnostics/reporter.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import type { Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Settings } from '../../values/site.js';
import type { Context } from '../context.js';
import { noteFeature } from '../features.js';
import { unsupportedStatement } from '../statements/common.js';

type Apply = (option: Ast.RoutineOption, context: Context) => Context;

/** They steer how a server compiles, locks or debugs the routine. */
const WITHOUT_EFFECT = `ALWBLK ALWCPYDTA BINDOPT CLOSQLCSR CNULIGN CNULRQD COMMIT COMPILEOPT CONACC DBGVIEW DLYPRP
  DYNDFTCOL DYNUSRPRF EVENTF EXTIND INCFILE LANGID MONITOR NAMING OPTLOB OUTPUT RDBCNNMTH SQLCA SQLCURRULE SYSTIME
  TGTRLS USRPRF`.split(/\s+/);

/** The job's values are the compiler's own settings. */
const isOfJob = (value: string): boolean => ['*JOB', '*JOBRUN', '*SYSVAL'].includes(value);

const textOf = ({ values }: Ast.RoutineOption): string => values.join(', ');

const invalid = (option: Ast.RoutineOption, hint: string): never =>
  fail(option.span, problems.invalidOption(`${option.name.name} cannot be ${textOf(option)}`, hint));

const withSettings = (context: Context, changes: Partial<Settings>): Context => ({
  ...context,
  settings: { ...context.settings, ...changes },
});

const choice =
  <Key extends keyof Settings>(key: Key, choices: Readonly<Record<string, Settings[Key]>>): Apply =>
  (option, context) => {
    const value = textOf(option);
    if (isOfJob(value)) return context;
    if (!Object.hasOwn(choices, value)) invalid(option, `Use one of ${Object.keys(choices).join(' ')}`);
    return withSettings(context, { [key]: choices[value] });
  };

const starred = <Word extends string>(...words: Word[]): Record<string, Word> =>
  Object.fromEntries(words.map((word) => [`*${word.replace('-', '').toUpperCase()}`, word]));

const separators = (marks: string, names: Record<string, string>): Record<string, string> => ({
  ...Object.fromEntries(Array.from(`${marks}., `, (mark) => [mark, mark])),
  ...names,
  '*PERIOD': '.',
  '*COMMA': ',',
  '*BLANK': ' ',
});

const decimalResult: Apply = (option, context) => {
  const [maxPrecision = 31, maxScale = 31, minDivideScale = 0, ...more] = option.values.map(Number);
  const isUpTo = (value: number, max: number): boolean => Number.isInteger(value) && value >= 0 && value <= max;
  const fits = isUpTo(maxScale, maxPrecision) && isUpTo(minDivideScale, Math.min(maxScale, 9));
  if ((maxPrecision !== 31 && maxPrecision !== 63) || !fits || more.length > 0) {
    invalid(option, 'Give a precision of 31 or 63, a scale up to that, and a divide scale up to 9.');
  }
  return withSettings(context, { decimalResult: { maxPrecision, maxScale, minDivideScale } });
};

const SORT_SEQUENCES = ['*HEX', '*LANGIDSHR', '*LANGIDUNQ'];

const sortSequence: Apply = (option, context) => {
  const { collation, dialect } = context.settings;
  const value = textOf(option);
  if (value === '*LANGIDSHR') return withSettings(context, { collation: 'caseless' });
  if (value === '*LANGIDUNQ') return withSettings(context, { collation: 'dictionary' });
  const isByCode = collation === 'ebcdic' || collation === 'codepoint';
  return value === '*HEX' && !isByCode ? withSettings(context, { collation: dialect.collation }) : context;
};

const OPTIONS: Readonly<Record<string, Apply>> = {
  DATFMT: choice('dateFormat', starred('ISO', 'USA', 'EUR', 'JIS', 'MDY', 'DMY', 'YMD', 'JUL')),
  DATSEP: choice('dateSeparator', separators('/-', { '*SLASH': '/', '*DASH': '-' })),
  TIMFMT: choice('timeFormat', starred('ISO', 'USA', 'EUR', 'JIS', 'HMS')),
  TIMSEP: choice('timeSeparator', separators(':', { '*COLON': ':' })),
  DECMPT: choice('decimalPoint', { '*PERIOD': '.', '*COMMA': ',' }),
  DECFLTRND: choice('rounding', starred('half-even', 'half-up', 'half-down', 'up', 'down', 'ceiling', 'floor')),
  DECRESULT: decimalResult,
  SRTSEQ: sortSequence,
  SQLPATH: (option, context) => ({
    ...context,
    path: textOf(option) === '*LIBL' ? defaultPath(context.run.setup) : textOf(option).split(',').map(foldName),
  }),
  DFTRDBCOL: (option, context) =>
    textOf(option) === '*NONE' ? context : { ...context, schema: foldName(textOf(option)) },
};

/** The context of the body. */
export function applyOptions(options: readonly Ast.RoutineOption[], outer: Context): Context {
  if (options[0]) noteFeature('SET OPTION', options[0].span, outer);
  const applyOne = (context: Context, option: Ast.RoutineOption): Context => {
    const { name, span } = option.name;
    if (WITHOUT_EFFECT.includes(name)) return context;
    const apply = Object.hasOwn(OPTIONS, name) ? OPTIONS[name] : undefined;
    if (apply) return apply(option, context);
    const hint = didYouMean(name, [...Object.keys(OPTIONS), ...WITHOUT_EFFECT]);
    return fail(span, problems.invalidOption(`There is no option ${name}`, hint));
  };
  return options.reduce((context, option) => outer.reporter.attempt(() => applyOne(context, option)) ?? context, outer);
}

function changesResults(option: Ast.RoutineOption, { collation }: Settings): boolean {
  const value = textOf(option);
  if (isOfJob(value)) return false;
  if (option.name.name === 'SRTSEQ') return !SORT_SEQUENCES.includes(value);
  if (option.name.name === 'SQLCURRULE') return value !== '*DB2';
  const sortsByLanguage = collation === 'caseless' || collation === 'dictionary';
  return option.name.name === 'LANGID' && sortsByLanguage && !value.startsWith('EN');
}

/** The options that would change results in a way that is not implemented. */
export const unsupportedOptions = (options: readonly Ast.RoutineOption[], settings: Settings): Statement[] =>
  options
    .filter((option) => changesResults(option, settings))
    .map((option) => unsupportedStatement(option.span, `SET OPTION ${option.name.name} = ${textOf(option)}`));
