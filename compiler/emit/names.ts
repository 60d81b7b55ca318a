/** What a module cannot bind. */
export const KEYWORDS = `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof undefined var void while with yield`.split(
  /\s+/,
);

const GLOBALS = ['Array', 'BigInt', 'Infinity', 'Map', 'Math', 'NaN', 'Number', 'Object', 'Set', 'String'];
const RESERVED = [...KEYWORDS, 'async', 'of', ...GLOBALS];

/** The JavaScript identifier closest to an SQL name. */
function identifierFor(spelling: string): string {
  const words = spelling.split(/[^A-Za-z0-9]+/).filter((word) => word !== '');
  const name = words
    .map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word))
    .map((word, position) => (position === 0 ? word : capitalized(word)))
    .join('');
  return /^[A-Za-z]/.test(name) ? name : `value${name}`;
}

export const capitalized = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

/** `prefixed('run', 'GET_TOTAL')` is `runGetTotal`. */
export const prefixed = (prefix: string, spelling: string): string => prefix + capitalized(identifierFor(spelling));

/** Hands out identifiers. No name hides another, so code can move between blocks freely. */
export class Names {
  readonly #parent: Names | undefined;
  readonly #own = new Set<string>();
  /** The names of inner scopes, which a name that is added here later must not meet. */
  readonly #inner = new Set<string>();
  readonly #lastSuffix = new Map<string, number>();

  constructor(parent?: Names, reserved: readonly string[] = []) {
    this.#parent = parent;
    if (!parent) for (const name of [...RESERVED, ...reserved]) this.#own.add(name);
  }

  /** A new identifier as close to `hint`, which may be any text, as is free. */
  fresh(hint: string): string {
    const base = identifierFor(hint);
    let suffix = this.#lastSuffix.get(base) ?? 1;
    let name = base;
    while (this.#isVisible(name) || this.#inner.has(name)) name = `${base}${++suffix}`;
    this.#lastSuffix.set(base, suffix);
    this.#own.add(name);
    for (let outer = this.#parent; outer; outer = outer.#parent) outer.#inner.add(name);
    return name;
  }

  #isVisible(name: string): boolean {
    return this.#own.has(name) || (this.#parent ? this.#parent.#isVisible(name) : false);
  }
}
