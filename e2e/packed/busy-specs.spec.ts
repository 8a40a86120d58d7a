import { expect, test } from '@playwright/test';
import { BUSY as app } from './support/apps';

test.describe.configure({ timeout: 10 * 60_000 });

test("an app's specs pass under Vitest, and log nothing", async () => {
  const output = await app.ng('test', '--watch=false');
  expect(output).toMatch(/Tests +6 passed/);
  expect(output).not.toMatch(/stderr|stdout|error|warn|not implemented|could not/i);
});

test("an app's specs pass under Jest, and log nothing", async () => {
  const output = await app.run(app.node, ['node_modules/jest/bin/jest.js']);
  expect(output).toMatch(/Tests: +6 passed/);
  expect(output).not.toMatch(/console\.|error|not implemented|could not/i);
});
