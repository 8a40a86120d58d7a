import { StallTimer } from './stall-timer';

describe('a request without an answer', () => {
  const never = new Promise(() => undefined);
  let now = 0;
  const pass = (ms) => {
    now += ms;
    jasmine.clock().tick(ms);
  };
  beforeEach(() => {
    jasmine.clock().install();
    spyOn(performance, 'now').and.callFake(() => now);
  });
  afterEach(() => jasmine.clock().uninstall());

  it("is only queued while the same server's other answers flow, and stalled once they stop", () => {
    const [queued, flowing, silent, elsewhere] = ['a', 'a', 'a', 'b'].map(
      (origin) => new StallTimer(origin, 100),
    );
    void queued.awaitAnswer(never);
    void elsewhere.awaitAnswer(never);
    void silent.awaitBytes(never);
    for (let step = 0; step < 5; step++) {
      pass(60);
      flowing.noteActivity();
    }
    expect([queued, silent, elsewhere].map(({ signal }) => signal.aborted)).toEqual([false, true, true]);
    pass(100);
    expect(queued.signal.aborted).toBeTrue();
  });
});
