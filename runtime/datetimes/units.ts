/** A unit, format element or day name as a program may write it: in any case, and padded if it is in a CHAR. */
export const unitOf = (word: string): string => word.trim().toUpperCase();

export const singularUnit = (word: string): string => unitOf(word).replace(/IES$/, 'Y').replace(/S$/, '');
