import type { SqlFrame } from '../conditions/sql-error.js';
import { STATEMENT_FILE } from '../dynamic/compiler.js';
import { type ArraySite, type ArrayUse, describeArray } from './arrays.js';
import type { ArrayRecord, MonitorHook, QueryRecord } from './records.js';
import { type Heading, Trace } from './trace.js';

/** What the compiler knows of a query. */
export interface QuerySite extends SqlFrame, Pick<QueryRecord, 'kind'> {
  readonly arrays?: readonly ArraySite[];
}

/** A dynamic statement that is running. Its queries are reported at its place, and instead of it. */
interface Origin {
  readonly place: SqlFrame;
  /** Those in its USING. */
  readonly arrays: readonly ArrayRecord[];
  sql?: string;
  isReported?: true;
}

const FROM_JAVASCRIPT: QuerySite = { kind: 'statement', routine: '', file: STATEMENT_FILE, line: 1 };

export class Monitor {
  readonly #hook: MonitorHook;
  #origin: Origin | undefined;

  constructor(hook: MonitorHook) {
    if (typeof hook !== 'function') throw new TypeError('A monitor must be a function, which gets each record');
    this.#hook = hook;
  }

  /** There is one use for each of the site's arrays. */
  start({ kind, arrays: sites = [], ...place }: QuerySite, ...uses: readonly ArrayUse[]): Trace {
    const heading = { kind, ...place, arrays: sites.map((site, position) => describeArray(site, uses[position])) };
    const origin = place.file === STATEMENT_FILE ? this.#origin : undefined;
    if (kind === 'statement') return this.#startStatement(heading, origin?.place ?? place);
    if (!origin) return new Trace(heading, this.#hook);
    origin.isReported = true;
    // The routine's own names say more than those of the markers.
    const own = heading.arrays.filter(({ name }) => origin.arrays.length === 0 || !name.startsWith('?'));
    return new Trace({ kind, ...origin.place, sql: origin.sql, arrays: [...origin.arrays, ...own] }, this.#hook);
  }

  /** For a statement that JavaScript runs. */
  startFromOutside(): Trace {
    return this.start(FROM_JAVASCRIPT);
  }

  /** Gives the dynamic statement that has just started its text. */
  compiles(sql: string): void {
    if (this.#origin) this.#origin.sql ??= sql;
  }

  #startStatement(heading: Heading, place: SqlFrame): Trace {
    const outer = this.#origin;
    const origin: Origin = { place, arrays: heading.arrays };
    this.#origin = origin;
    return new Trace(heading, (record) => {
      this.#origin = outer;
      // The OPEN of a cursor variable has no text unless the cursor is over a prepared statement.
      if (!origin.isReported && origin.sql !== undefined) this.#hook({ ...record, ...place, sql: origin.sql });
    });
  }
}
