import type { Dialect } from '../../dialect.js';
import type { Apply, RuntimeName } from '../../ir/index.js';

export interface FormCall extends Apply {
  /** The held value of each operand that is a constant, and undefined for the others. */
  readonly values: readonly unknown[];
  /** Whether each operand can differ from row to row. */
  readonly varies: readonly boolean[];
  readonly dialect: Dialect;
}

/**
 * The SQL of a runtime function, from that of its operands. It must give the same value, null and error for every
 * input, or else call `untranslatable`. The result needs no parentheses, and has the `baseType` of the call's type.
 */
export type Form = (call: FormCall, ...operands: string[]) => string;

export type Forms = Partial<Record<RuntimeName, Form>>;

/** The forms, each of which first lets `accept` refuse the call. */
export const restricted = (accept: (call: FormCall) => void, forms: Forms): Forms =>
  Object.fromEntries(
    Object.entries(forms).map(([name, form]): [string, Form] => [
      name,
      (call, ...operands) => {
        accept(call);
        return form(call, ...operands);
      },
    ]),
  );
