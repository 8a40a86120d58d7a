// `npm test` runs both suites. `npm test -- specs …` or `npm test -- e2e …` runs one, and passes the rest to its runner.
import './generate.mjs';
import { ensureChrome } from './lib/browser.mjs';
import { ng, run } from './lib/workspace.mjs';

const [suite, ...rest] = process.argv.slice(2);
if (suite && !['specs', 'e2e'].includes(suite))
  throw new Error(`There is no suite "${suite}". Use specs or e2e.`);
const env = { CHROME_BIN: await ensureChrome() };

if (suite !== 'e2e') ng(['test', 'ngx-pdf-lens', ...rest], env);
if (suite !== 'specs') {
  ng(['build', 'showcase'], env);
  run(process.execPath, ['node_modules/@playwright/test/cli.js', 'test', ...rest], env);
}
