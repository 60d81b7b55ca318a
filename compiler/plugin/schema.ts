// `sqlpl/schema`. A plugin replaces this module with the project's own, so this one only gives TypeScript its types.
import type { Session } from '../../runtime/database/index.js';

async function withoutPlugin(): Promise<never> {
  throw new Error("sqlpl/schema needs a plugin from sqlpl/plugin. After `sqlpl build`, import the output's schema.js.");
}

/** Creates and fills the tables that the database lacks, all or none. It never drops data. */
export const install: (session: Session) => Promise<void> = withoutPlugin;

/** Copies the rows and counters of the project, and gives a function that puts them back. For tests. */
export const snapshot: (session: Session) => Promise<() => Promise<void>> = withoutPlugin;
