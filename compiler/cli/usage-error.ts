/** A wrong command, or a file that cannot be read or written: exit status 2. */
export class UsageError extends Error {}

/** A URL in the wrong place is quoted back in the complaint. A path loses one of its two slashes on the way. */
export const withoutPasswords = (text: string): string =>
  text.replace(/(:[\\/]+[^:\s]*:)\S*@/g, '$1***@').replace(/(password=)[^&\s']*/gi, '$1***');
