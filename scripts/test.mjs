// `npm test` runs all suites. `npm test -- <suite> …` runs one, and passes the rest to its runner.
import { canInstallDebianPackages, ensureChrome, installDebianPackages } from './lib/browser.mjs';
import { hasJudges } from './lib/judges.cjs';
import { ng, run } from './lib/workspace.mjs';

/** The specs of what a reader sees and does. The others hardly touch the DOM. */
const MAIN_SPECS = [
  'src/lib/{findbar,pages,sidebar,toolbar}/**',
  'src/lib/find/{find,shown-text}',
  'src/lib/document/document',
  'editor/{editor,review}',
  'editor/input/*',
  'editor/file/saving',
  'forms/form',
  'highlights/*',
  'organizer/organizer',
  'redaction/redaction',
].map((pattern) => `--include=${pattern.replace(/\*\*$/, '**/*')}.spec.ts`);

const [wanted, ...rest] = process.argv.slice(2);
const env = {};
const playwright = (...args) =>
  run(process.execPath, ['node_modules/@playwright/test/cli.js', 'test', ...args, ...rest], env);

const SUITES = {
  specs: {
    about: "the library's specs, in real browsers",
    run: () => ng(['test', 'ngx-pdf-lens', ...rest], env),
  },
  quick: {
    about: 'the main specs once, in Chrome',
    run: () =>
      ng(['test', 'ngx-pdf-lens', '--browsers=Chrome', ...MAIN_SPECS, ...rest], { ...env, PDF_CORPUS: '' }),
  },
  main: {
    about: 'the main specs again, in a shadow root in Chrome, and in WebKit if WEBKIT_DRIVER is set',
    run: () => {
      const browsers = `--browsers=Chrome${process.env.WEBKIT_DRIVER ? ',WebKit' : ''}`;
      ng(['test', 'ngx-pdf-lens', ...(rest.length ? rest : [browsers, ...MAIN_SPECS])], {
        ...env,
        IN_SHADOW_ROOT: '1',
        PDF_CORPUS: '',
      });
    },
  },
  e2e: {
    about: 'the showcase, with a real mouse and keyboard',
    run: () => {
      ng(['build', 'showcase'], env);
      playwright();
    },
  },
  packed: {
    about: 'the packed library in new apps, whose installs need the network',
    run: () => playwright('--config=e2e/packed'),
  },
};

if (wanted && !Object.hasOwn(SUITES, wanted))
  throw new Error(`There is no suite "${wanted}". Use one of ${Object.keys(SUITES).join(', ')}.`);
console.log('Building the workers and the sample files.');
await import('./generate.mjs');
env.CHROME_BIN = await ensureChrome();
if (!hasJudges() && canInstallDebianPackages()) installDebianPackages('qpdf', 'poppler-utils');
if (!hasJudges()) console.log('qpdf or Poppler is not installed, so the specs that they judge are left out.');

const names = wanted ? [wanted] : ['specs', 'main', 'e2e', 'packed'];
for (const [index, name] of names.entries()) {
  console.log(`\nSuite ${index + 1} of ${names.length}, "${name}": ${SUITES[name].about}.`);
  const start = Date.now();
  SUITES[name].run();
  console.log(`"${name}" passed in ${Math.round((Date.now() - start) / 1000)} s.`);
}
