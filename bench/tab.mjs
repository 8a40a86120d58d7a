/** Opens an app in a browser context, and waits for its first page. */
export async function openTab(context, server, app, file, query = '') {
  const page = await context.newPage();
  page.setDefaultTimeout(300_000);
  await page.addInitScript(() => {
    window.longTasks = [];
    new PerformanceObserver((list) => window.longTasks.push(...list.getEntries())).observe({
      type: 'longtask',
    });
  });
  Object.assign(server.sent, { code: 0, pdf: 0 });
  await page.goto(`${server.origin}/${app}/?file=/${file}${query}`, { waitUntil: 'commit' });
  const paintedAt = await (
    await page.waitForFunction(() => window.probe?.paintedAt, null, { polling: 20 })
  ).jsonValue();
  const sent = { ...server.sent };
  const session = await context.newCDPSession(page);

  /** Runs a function in the page, and gives its result, its time and the long tasks meanwhile. */
  const timed = async (work, argument) => {
    const { result, start, end } = await page.evaluate(`(async () => {
      const start = performance.now();
      const result = await (${work})(${JSON.stringify(argument)});
      return { result, start, end: performance.now() };
    })()`);
    await page.waitForTimeout(200);
    const tasks = await page.evaluate(
      ([from, to]) =>
        window.longTasks
          .filter(({ startTime, duration }) => startTime + duration > from && startTime < to)
          .map(({ duration }) => duration),
      [start, end],
    );
    return {
      result,
      time: end - start,
      longest: Math.max(0, ...tasks),
      blocking: tasks.reduce((sum, task) => sum + task - 50, 0),
    };
  };

  return {
    page,
    paintedAt,
    sent,
    timed,
    search: (text) => timed((one) => window.probe.search(one), text),
    /** Lets the work that follows a step end before the next is measured. */
    rest: () => page.waitForTimeout(1500),
    async heap() {
      await session.send('HeapProfiler.collectGarbage');
      return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6;
    },
  };
}

export async function inFreshContext(browser, work) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 } });
  try {
    return await work(context);
  } finally {
    await context.close();
  }
}

/** Runs in the page. Scrolls down at a steady pace, and gives the most megabytes that canvases held meanwhile. */
export async function scrollThrough(pageCount) {
  const scroller = document.querySelector('.pdfViewer').parentElement;
  const distance = document.querySelector('.page').offsetHeight * pageCount;
  let most = 0;
  for (let done = 0; done < distance; done += 300) {
    scroller.scrollTop += 300;
    await new Promise((resolve) => setTimeout(resolve, 100));
    most = Math.max(
      most,
      [...scroller.querySelectorAll('canvas')].reduce(
        (sum, { width, height }) => sum + width * height * 4,
        0,
      ),
    );
  }
  return most / 1e6;
}
