// `npm test` runs all suites. `npm test -- specs|e2e|packed …` runs one, and passes the rest to its runner.
import './generate.mjs';
import { ensureChrome } from './lib/browser.mjs';
import { ng, run } from './lib/workspace.mjs';

const [suite, ...rest] = process.argv.slice(2);
if (suite && !['specs', 'e2e', 'packed'].includes(suite))
  throw new Error(`There is no suite "${suite}". Use specs, e2e or packed.`);
const env = { CHROME_BIN: await ensureChrome() };

const isWanted = (name) => !suite || suite === name;
const playwright = (...args) =>
  run(process.execPath, ['node_modules/@playwright/test/cli.js', 'test', ...args, ...rest], env);

if (isWanted('specs')) ng(['test', 'ngx-pdf-lens', ...rest], env);
if (isWanted('e2e')) {
  ng(['build', 'showcase'], env);
  playwright();
}
if (isWanted('packed')) playwright('--config=e2e/packed');
