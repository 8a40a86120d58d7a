/** The requests of all viewers that have no answer yet, since they share the browser's few connections to a server. */
const unanswered = new Set<StallTimer>();

/** Gives up on a request that has waited too long for its next bytes. */
export class StallTimer {
  private readonly stalled = new AbortController();
  private lastActivity = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  readonly signal = this.stalled.signal;

  constructor(
    private readonly origin: string,
    private readonly timeout: number,
  ) {}

  /** Waits for an answer's headers. While the server's other answers flow, this request may only be queued. */
  async awaitAnswer<T>(answer: Promise<T>): Promise<T> {
    unanswered.add(this);
    try {
      return await this.awaitBytes(answer);
    } finally {
      unanswered.delete(this);
    }
  }

  async awaitBytes<T>(bytes: Promise<T>): Promise<T> {
    this.lastActivity = performance.now();
    this.check();
    try {
      const result = await bytes;
      this.noteActivity();
      return result;
    } finally {
      clearTimeout(this.timer);
    }
  }

  noteActivity(): void {
    this.lastActivity = performance.now();
    for (const other of unanswered) {
      if (other.origin === this.origin) other.lastActivity = this.lastActivity;
    }
  }

  private check(): void {
    const left = this.lastActivity + this.timeout - performance.now();
    if (left <= 0) this.stalled.abort(new Error(`nothing came for ${this.timeout} ms`));
    // A timer takes a longer delay, Infinity too, for none at all.
    else this.timer = setTimeout(() => this.check(), Math.min(left, 2 ** 31 - 1));
  }
}
