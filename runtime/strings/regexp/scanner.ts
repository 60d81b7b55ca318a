import { showValue } from '../../boundary/faults.js';
import { raise } from '../../conditions/raise.js';
import { INVALID_PATTERN, UNTRANSLATABLE } from '../faults.js';

export function untranslatable(construct: string): never {
  return raise(UNTRANSLATABLE, `In a regular expression, ${construct} is not supported`);
}

/** Reads a pattern from left to right. */
export class Scanner {
  readonly #pattern: string;
  #at = 0;

  constructor(pattern: string) {
    this.#pattern = pattern;
  }

  get done(): boolean {
    return this.#at >= this.#pattern.length;
  }

  /** The token must be sticky. */
  peek(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.#at;
    return token.exec(this.#pattern);
  }

  take(token: RegExp): RegExpExecArray | null {
    const match = this.peek(token);
    if (match) this.#at += match[0].length;
    return match;
  }

  /** Skips what the `x` flag ignores. */
  skipLayout(): void {
    this.take(/(?:\s|#.*)+/y);
  }

  character(): string {
    return this.take(/./suy)?.[0] ?? this.invalid('it ends too soon');
  }

  invalid(reason: string): never {
    return raise(INVALID_PATTERN, `The regular expression ${showValue(this.#pattern)} is not valid: ${reason}`);
  }
}
