import { expect, test } from '@playwright/test';
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/lib/workspace.mjs';
import { APPS, type FreshApp } from './support/apps';
import { createApp } from './support/create-app';

/** Commits the working tree to a repository of its own, so that uncommitted changes are tested too. */
async function snapshot(app: FreshApp): Promise<string> {
  const repository = join(app.home, 'library.git');
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@localhost', '-c', 'commit.gpgsign=false'];
  const git = (...args: string[]) =>
    app.run('git', [...author, '--git-dir', repository, '--work-tree', root, ...args], root);
  await app.run('git', ['init', '--bare', repository], app.home);
  await git('add', '--all');
  await git('commit', '--message', 'Snapshot');
  return repository;
}

/** What an app passes to `npm install`. Either way the package is made in a clone that has no node_modules. */
async function packageAddress(app: FreshApp): Promise<string> {
  const repository = await snapshot(app);
  if (app.setup.source === 'git URL') return `git+${pathToFileURL(repository)}`;
  const clone = join(app.home, 'clone');
  await app.run('git', ['clone', repository, clone], app.home);
  await app.run('npm', ['pack'], clone);
  return join(clone, readdirSync(clone).filter((name) => name.endsWith('.tgz'))[0]);
}

function addSources(app: FreshApp): void {
  const sources = ['common', `angular-${app.setup.major}`].map((name) =>
    join(root, 'e2e/packed/sources', name),
  );
  for (const folder of sources.filter(existsSync))
    cpSync(folder, join(app.folder, 'src'), { recursive: true });
  cpSync(join(root, 'generated/fixtures/pages-30.pdf'), join(app.folder, 'public/x.pdf'));
  cpSync(join(root, 'generated/samples/scanned.pdf'), join(app.folder, 'public/scanned.pdf'));
  // Otherwise a fault in the published declarations would silently turn into `any`.
  const strict = app.read('tsconfig.json').replace('"skipLibCheck": true', '"skipLibCheck": false');
  expect(strict).toContain('"skipLibCheck": false');
  writeFileSync(join(app.folder, 'tsconfig.json'), strict);
  const { exports } = JSON.parse(app.read('node_modules/ngx-pdf-lens/package.json'));
  const imports = Object.keys(exports)
    .filter((path) => exports[path].types)
    .map((path) => `import type {} from 'ngx-pdf-lens${path.slice(1)}';\n`);
  writeFileSync(join(app.folder, 'src/every-entry-point.ts'), imports.join(''));
}

for (const app of APPS) {
  test(`${app.name} installs the ${app.setup.source}, runs ng add twice, and builds`, async () => {
    rmSync(app.home, { recursive: true, force: true });
    mkdirSync(app.home, { recursive: true });
    const address = await test.step('package', () => packageAddress(app));
    await test.step('ng new', () => createApp(app));
    await test.step('npm install', () => app.run('npm', ['install', address]));

    await test.step('ng add', async () => {
      const configuration = () => ['angular.json', 'package.json'].map((name) => app.read(name));
      await app.ng('add', 'ngx-pdf-lens');
      const once = configuration();
      await app.ng('add', 'ngx-pdf-lens');
      expect(configuration()).toEqual(once);
      await app.ng('add', 'ngx-pdf-lens', '--ocr=eng', '--redaction');
      expect(app.read('src/app/app.config.ts')).toContain(
        "providePdfLens({}, withOcr({ languages: ['eng'] }))",
      );
      expect(app.read('node_modules/@angular/cdk/package.json')).toContain(`"version": "${app.setup.major}.`);
    });

    addSources(app);
    const output = await test.step('ng build', () => app.ng('build'));
    // With a router and the locales, this app passes the 500 kB at which a new app warns. At 1 MB the build would fail.
    expect(output.match(/\[WARNING\](?! bundle initial exceeded).*/g)).toBeNull();
  });
}
