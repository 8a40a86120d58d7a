/**
 * Imitates a busy machine, where Angular renders only with the next frame, and that comes `frameTime` ms late. A test
 * that looks at the DOM too early then fails every time. Playwright sends this function's text, so it imports nothing.
 */
export function slowFrames(frameTime: number): void {
  const { setTimeout, requestAnimationFrame } = window;
  const waiting = new Map<number, FrameRequestCallback>();
  let [lastId, isDue] = [0, false];
  let lastTimer = { id: 0, source: '' };

  const runFrame = () => {
    isDue = false;
    // A native callback for each, so that promises settle between them.
    for (const id of waiting.keys())
      requestAnimationFrame((time) => {
        const callback = waiting.get(id);
        waiting.delete(id);
        callback?.(time);
      });
  };
  Object.assign(window, {
    setTimeout(callback: TimerHandler, ...rest: [number?]) {
      const id = setTimeout(callback, ...rest);
      if (!rest.length && String(callback).includes('=>')) lastTimer = { id, source: String(callback) };
      return id;
    },
    requestAnimationFrame(callback: FrameRequestCallback) {
      // Angular races a timer against a frame, with the same code in both.
      if (String(callback) === lastTimer.source) clearTimeout(lastTimer.id);
      if (!isDue) setTimeout(runFrame, frameTime);
      isDue = true;
      waiting.set(++lastId, callback);
      return lastId;
    },
    cancelAnimationFrame: (id: number) => waiting.delete(id),
  });
}
