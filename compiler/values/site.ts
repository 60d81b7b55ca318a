import type { Reporter } from '../diagnostics/reporter.js';
import type { Dialect } from '../dialect.js';
import type { Span } from '../syntax/source.js';

/** What changes the results of expressions: the dialect, the compiler's options and the routine's SET OPTION. */
export interface Settings {
  readonly dialect: Dialect;
  /** `caseless` and `dictionary` are SRTSEQ's *LANGIDSHR and *LANGIDUNQ. */
  readonly collation: 'ebcdic' | 'codepoint' | 'caseless' | 'dictionary';
  readonly dateFormat: 'ISO' | 'USA' | 'EUR' | 'JIS' | 'MDY' | 'DMY' | 'YMD' | 'JUL';
  readonly dateSeparator: string;
  readonly timeFormat: 'ISO' | 'USA' | 'EUR' | 'JIS' | 'HMS';
  readonly timeSeparator: string;
  readonly decimalPoint: '.' | ',';
  /** DECRESULT. */
  readonly decimalResult: { readonly maxPrecision: number; readonly maxScale: number; readonly minDivideScale: number };
  /** DECFLTRND. */
  readonly rounding: 'half-even' | 'half-up' | 'half-down' | 'up' | 'down' | 'ceiling' | 'floor';
}

export const defaultSettings = (dialect: Dialect): Settings => ({
  dialect,
  collation: dialect.collation,
  dateFormat: 'ISO',
  dateSeparator: '/',
  timeFormat: 'ISO',
  timeSeparator: ':',
  decimalPoint: '.',
  decimalResult: { maxPrecision: 31, maxScale: 31, minDivideScale: 0 },
  rounding: 'half-even',
});

/** Where a typing rule is applied. */
export interface Site {
  readonly span: Span;
  readonly settings: Settings;
  /** For warnings. Errors go through `fail`. */
  readonly reporter: Reporter;
}
