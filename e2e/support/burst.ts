import type { Page } from '@playwright/test';

/**
 * Presses keys with no frame or timer between them, as when they have queued up behind a long task. Install the page's
 * clock before opening it.
 */
export async function burst(page: Page, ...keys: string[]): Promise<void> {
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);
  for (const key of keys) await page.keyboard.press(key);
  await page.clock.resume();
}
