export const fill = (length, valueAt) => Array.from({ length }, (_, i) => valueAt(i));

/** A number below `range` that looks random, and is the same on every run. */
export const scatter = (i, range) => (Math.imul(i + 1, 2654435761) >>> 8) % range;
