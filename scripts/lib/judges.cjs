// Lets a spec in the browser have a file read by qpdf and Poppler, which share no code with pdf.js or PDFium.
const { execFile, spawnSync } = require('node:child_process');
const { mkdtemp, readFile, rm, writeFile } = require('node:fs/promises');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { buffer } = require('node:stream/consumers');

const hasJudges = () => ['qpdf', 'pdftotext', 'pdftoppm'].every((name) => !spawnSync(name, ['--help']).error);

const run = (command, args) =>
  new Promise((resolve) =>
    execFile(command, args, { encoding: 'buffer', maxBuffer: 2 ** 30 }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr: String(stderr) }),
    ),
  );

/** Each takes a file's path and the request's parameters, and gives the body of the answer. */
const JUDGES = {
  async read(path, { password = '' }) {
    const json = [
      '--json=2',
      '--json-stream-data=inline',
      '--decode-level=generalized',
      `--password=${password}`,
      path,
    ];
    const [dump, check, text] = await Promise.all([
      run('qpdf', json),
      run('qpdf', ['--check', `--password=${password}`, path]),
      run('pdftotext', ['-raw', '-upw', password, path, '-']),
    ]);
    return JSON.stringify({
      qpdf: dump.stdout.length ? JSON.parse(dump.stdout) : null,
      complaints: (check.status ? check.stderr : '') + text.stderr,
      pages: String(text.stdout).split('\f').slice(0, -1),
    });
  },

  async paint(path, { password = '', page }) {
    return (
      await run('pdftoppm', ['-png', '-cropbox', '-r', '72', '-f', page, '-l', page, '-upw', password, path])
    ).stdout;
  },

  /** The first image, as it is stored. */
  async image(path) {
    await run('pdfimages', ['-png', path, path]);
    return readFile(`${path}-000.png`);
  },

  async encrypt(path, { password, options }) {
    return (
      await run('qpdf', [
        '--allow-weak-crypto',
        '--encrypt',
        password,
        'owner',
        ...options.split(' '),
        '--',
        path,
        '-',
      ])
    ).stdout;
  },
};

const judgeServer = () => async (request, response, next) => {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  const name = pathname.replace('/judge/', '');
  if (!Object.hasOwn(JUDGES, name)) return next();
  const folder = await mkdtemp(join(tmpdir(), 'ngx-pdf-lens-judge-'));
  try {
    await writeFile(join(folder, 'file.pdf'), await buffer(request));
    response.end(await JUDGES[name](join(folder, 'file.pdf'), Object.fromEntries(searchParams)));
  } catch (error) {
    response.writeHead(500).end(String(error));
  } finally {
    await rm(folder, { recursive: true });
  }
};

module.exports = { hasJudges, judgeServer };
