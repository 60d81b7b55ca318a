/** Gives out turns in the order in which they were asked for. */
export class Mutex {
  #idle: Promise<void> = Promise.resolve();

  /** Waits for a turn, and returns the function that ends it. */
  acquire(): Promise<() => void> {
    const previous = this.#idle;
    return new Promise((granted) => {
      this.#idle = new Promise((release) => previous.then(() => granted(() => release())));
    });
  }

  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    const release = await this.acquire();
    try {
      return await work();
    } finally {
      release();
    }
  }

  /** Calls `action` at a moment when nobody has a turn or waits for one. */
  async whenIdle(action: () => void): Promise<void> {
    let awaited: Promise<void>;
    do {
      awaited = this.#idle;
      await awaited;
    } while (awaited !== this.#idle);
    action();
  }
}
