/** One object, because it is thrown often and nobody reads its stack. */
const UNTRANSLATABLE = new Error('PostgreSQL cannot compute this as Db2 does');

export function untranslatable(): never {
  throw UNTRANSLATABLE;
}

/** What `write` gives, or undefined if it meets something that has no exact SQL form. */
export function translated<Result>(write: () => Result): Result | undefined {
  try {
    return write();
  } catch (error) {
    if (error === UNTRANSLATABLE) return undefined;
    throw error;
  }
}
