const { readFileSync } = require('node:fs');
const { join, resolve } = require('node:path');
const { fileServer } = require('../../scripts/lib/file-server.cjs');
const { hasJudges, judgeServer } = require('../../scripts/lib/judges.cjs');
const { quirkyServer } = require('../../scripts/lib/quirky-server.cjs');
const { WebKitLauncher } = require('../../scripts/lib/webkit-launcher.cjs');

const root = join(__dirname, '../..');
const corpus = process.env.PDF_CORPUS && resolve(root, process.env.PDF_CORPUS);
const fromCorpus = (name) => JSON.parse(readFileSync(join(corpus, name), 'utf8'));
const files = fileServer({
  '/ngx-pdf-lens/ocr/': join(root, 'generated/ocr'),
  '/ngx-pdf-lens/redaction/': join(root, 'node_modules/@embedpdf/pdfium/dist'),
  '/ngx-pdf-lens/': join(root, 'assets'),
  '/editor-samples/': join(__dirname, 'editor/samples'),
  '/fixtures/': join(root, 'generated/fixtures'),
  '/pdfium/': join(root, 'node_modules/@embedpdf/pdfium/dist'),
  '/published-pdfjs/': join(root, 'node_modules/pdfjs-dist'),
  '/form-samples/': join(__dirname, 'forms/samples'),
  '/samples/': join(root, 'generated/samples'),
  '/bootstrap/': join(root, 'node_modules/bootstrap/dist/css'),
  '/tailwind/': join(root, 'node_modules/tailwindcss'),
  '/material/': join(root, 'node_modules/@angular/material/prebuilt-themes'),
  ...(corpus && {
    '/corpus/': corpus,
    '/cases/': join(corpus, '../cases'),
    '/xfdf/': join(corpus, '../xfdf'),
  }),
});

const PROGRESS_STEP = 100;

/** Failures as they happen, a line of progress now and then, and a plain count at the end. */
function Summary(decorate) {
  decorate(this);
  this.specSuccess = ({ name, lastResult: { success, total } }) => {
    if (success % PROGRESS_STEP === 0) this.write(`${name}: ${success} of ${total}\n`);
  };
  this.onBrowserComplete = ({ name, lastResult: { success, totalTime } }) =>
    this.write(`${name}: ${success} passed in ${Math.round(totalTime / 1000)} s\n`);
  this.onRunComplete = (_, { success, failed }) => this.write(`specs: ${success} passed, ${failed} failed\n`);
}
Summary.$inject = ['baseReporterDecorator'];

module.exports = (config) =>
  config.set({
    frameworks: ['jasmine'],
    plugins: [
      require('karma-jasmine'),
      require('karma-chrome-launcher'),
      require('karma-firefox-launcher'),
      {
        'launcher:WebKit': ['type', WebKitLauncher],
        'middleware:files': ['value', files],
        'middleware:judges': ['value', judgeServer()],
        'middleware:quirks': ['value', quirkyServer()],
        'reporter:summary': ['type', Summary],
      },
    ],
    beforeMiddleware: ['judges', 'quirks', 'files'],
    reporters: ['summary'],
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    logLevel: config.LOG_ERROR,
    browserNoActivityTimeout: 300_000,
    browserDisconnectTimeout: 60_000,
    pingTimeout: 60_000,
    captureTimeout: 180_000,
    client: {
      jasmine: { timeoutInterval: 120_000, failSpecWithNoExpectations: true },
      patience: Number(process.env.SPEC_PATIENCE ?? 45_000),
      hasJudges: hasJudges(),
      isAllEverywhere: Boolean(process.env.ALL_SPECS_EVERYWHERE),
      inShadowRoot: Boolean(process.env.IN_SHADOW_ROOT),
      frameTime: process.env.SLOW_FRAMES,
      corpus: corpus && {
        manifest: fromCorpus('manifest.json'),
        findCases: fromCorpus('find-cases.json'),
      },
    },
    browsers: [
      'Chrome',
      ...(process.env.FIREFOX_BIN ? ['Gecko'] : []),
      ...(process.env.WEBKIT_DRIVER && process.env.ALL_SPECS_EVERYWHERE ? ['WebKit'] : []),
    ],
    concurrency: 2,
    customLaunchers: {
      Gecko: {
        base: 'Firefox',
        flags: ['-headless', '-width', '1500', '-height', '1100'],
        prefs: { 'media.autoplay.default': 0, 'focusmanager.testmode': true },
      },
      Chrome: {
        base: 'ChromeHeadless',
        flags: [
          '--window-size=1500,1100',
          '--js-flags=--expose-gc',
          '--disable-background-networking',
          '--disable-component-update',
          '--autoplay-policy=no-user-gesture-required',
          '--disable-quic',
          '--disable-sync',
          // Chromium does not start as root otherwise.
          ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
        ],
      },
    },
  });
