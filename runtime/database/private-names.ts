// Sessions may share a connection, and PostgreSQL's temporary tables belong to the connection. So the names of a
// session's temporary objects start with a mark, in place of which each session puts a tag of its own.
import { SESSION_MARK } from '../session/database.js';

const MARKED = `"${SESSION_MARK}`;

export class PrivateNames {
  /** As long as the mark, so that no name grows too long. */
  readonly #tag = `${crypto
    .randomUUID()
    .replaceAll('-', '')
    .slice(0, SESSION_MARK.length - 1)} `;
  #isUsed = false;

  /** The statement as this session sends it. */
  own(text: string): string {
    if (!text.includes(MARKED)) return text;
    this.#isUsed = true;
    return text.replaceAll(MARKED, `"${this.#tag}`);
  }

  /** A statement that drops all the session's temporary tables, if it may have any. */
  cleanUp(): string | undefined {
    if (!this.#isUsed) return undefined;
    return `DO $$ DECLARE name regclass; BEGIN
      FOR name IN SELECT oid FROM pg_class
        WHERE relnamespace = pg_my_temp_schema() AND relkind = 'r' AND starts_with(relname, '${this.#tag}')
      LOOP EXECUTE format('DROP TABLE %s CASCADE', name); END LOOP;
    END $$`;
  }
}
