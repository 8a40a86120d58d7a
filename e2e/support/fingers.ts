import type { CDPSession, Page } from '@playwright/test';

export interface Point {
  readonly x: number;
  readonly y: number;
}

const STEPS = 8;

/** Real touches, which pass through the browser's own gesture handling. */
export class Fingers {
  private constructor(private readonly session: CDPSession) {}

  static async on(page: Page): Promise<Fingers> {
    return new Fingers(await page.context().newCDPSession(page));
  }

  async swipe({ x, y }: Point, dx: number, dy = 0): Promise<void> {
    await this.drag((share) => [{ x: x + dx * share, y: y + dy * share }]);
    await this.lift();
  }

  /** Moves two fingers from one distance to another, and leaves them down. */
  async pinch({ x, y }: Point, from: number, to: number): Promise<void> {
    await this.drag((share) =>
      [-0.5, 0.5].map((side) => ({ x: x + side * (from + (to - from) * share), y })),
    );
  }

  async lift(): Promise<void> {
    await this.send('touchEnd', []);
  }

  /** The taps carry their own times, so they are a double tap on a slow machine too. */
  async doubleTap(point: Point): Promise<void> {
    const now = Date.now() / 1000;
    for (const start of [now - 0.15, now - 0.03]) {
      await this.send('touchStart', [point], start);
      await this.send('touchEnd', [], start + 0.03);
    }
  }

  private async drag(pointsAt: (share: number) => Point[]): Promise<void> {
    for (let step = 0; step <= STEPS; step++)
      await this.send(step ? 'touchMove' : 'touchStart', pointsAt(step / STEPS));
  }

  private send(type: 'touchStart' | 'touchMove' | 'touchEnd', points: Point[], timestamp?: number) {
    const touchPoints = points.map((point, id) => ({ ...point, id }));
    return this.session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
  }
}
