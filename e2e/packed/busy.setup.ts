import { expect, test } from '@playwright/test';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/workspace.mjs';
import { BUSY as app, WITH_SERVER } from './support/apps';
import { createApp } from './support/create-app';

const OTHER_PACKAGES = [
  'pdfjs-dist@6.5.438',
  'ng2-pdf-viewer@10.4.0',
  // ng2-pdf-viewer's own release, for its worker.
  'old-pdfjs@npm:pdfjs-dist@4.8.69',
  '@ionic/core@8',
  `@angular/elements@${app.setup.major}`,
  `@angular/service-worker@${app.setup.major}`,
  'jest@30',
  'jest-environment-jsdom@30',
  'jest-preset-angular',
];

const write = (path: string, text: string) => writeFileSync(join(app.folder, path), text);

async function install(): Promise<void> {
  const clone = join(WITH_SERVER.home, 'clone');
  const tarball = readdirSync(clone).find((name) => name.endsWith('.tgz'));
  await app.run('npm', ['install', '--prefix', 'tools', 'pnpm@10'], app.home);
  await createApp(app);
  await app.run('pnpm', ['add', join(clone, tarball!), ...OTHER_PACKAGES]);
}

/** Beside the welcome page of `ng new`, as a first try would have it. */
function addReadmeExample(): void {
  const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(join(root, 'README.md'), 'utf8'))!;
  write('src/app/report.ts', example);
  write(
    'src/app/app.ts',
    `import { Report } from './report';\n${app.read('src/app/app.ts').replace('imports: [', 'imports: [Report, ')}`,
  );
  write('src/app/app.html', `<app-report />\n${app.read('src/app/app.html')}`);
}

function addSources(): void {
  rmSync(join(app.folder, 'src/app'), { recursive: true });
  cpSync(join(root, 'e2e/packed/sources/busy'), app.folder, { recursive: true });
  for (const name of ['pages-30.pdf', 'fields.pdf', 'form.pdf', 'text.pdf'])
    cpSync(join(root, 'generated/fixtures', name), join(app.folder, 'public', name));
  cpSync(join(root, 'generated/samples/sample.pdf'), join(app.folder, 'public/sample.pdf'));
  for (const name of ['pdfjs-dist', 'old-pdfjs'])
    cpSync(
      join(app.folder, 'node_modules', name, 'build/pdf.worker.min.mjs'),
      join(app.folder, `public/${name}.worker.js`),
    );
}

test("with pnpm, ng add works, and the README's example builds with no warning", async () => {
  rmSync(app.home, { recursive: true, force: true });
  mkdirSync(app.home, { recursive: true });
  await test.step('install', install);
  await test.step('ng add', () => app.ng('add', 'ngx-pdf-lens', '--skip-confirmation'));
  addReadmeExample();
  const output = await test.step('ng build', () => app.ng('build'));
  console.log(/Initial total.*/.exec(output)?.[0]);
  expect(output).not.toContain('WARNING');

  await test.step('add a service worker', async () => {
    await app.ng('generate', '@schematics/angular:service-worker', '--project=app');
    write('ngsw-config.json', app.read('ngsw-config.json').replace('(svg|', '(pdf|svg|'));
    await app.ng('add', 'ngx-pdf-lens', '--skip-confirmation');
  });
  addSources();
  await test.step('ng build', () => app.ng('build'));
});
