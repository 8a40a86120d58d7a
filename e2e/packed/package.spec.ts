import { expect, test } from '@playwright/test';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { digest, library } from '../../scripts/lib/workspace.mjs';
import { type FreshApp, WITH_SERVER, WITH_ZONE } from './support/apps';

function contents({ installedPackage }: FreshApp): Record<string, string> {
  const names = readdirSync(installedPackage, { recursive: true, encoding: 'utf8' });
  return Object.fromEntries(
    names
      .filter((name) => !name.startsWith('node_modules') && statSync(join(installedPackage, name)).isFile())
      .map((name) => [name.replaceAll(sep, '/'), digest([readFileSync(join(installedPackage, name))])]),
  );
}

test('the git URL and the tarball give the same files, byte for byte', () => {
  expect(contents(WITH_ZONE)).toEqual(contents(WITH_SERVER));
});

test('the package has its workers in one versioned folder, and a licence beside all that is not ours', () => {
  const files = Object.keys(contents(WITH_SERVER));
  const [version, ...others] = readdirSync(join(WITH_SERVER.installedPackage, 'assets'));
  expect([version, ...others]).toEqual([expect.stringMatching(/^\d+\.\d+\.\d+-[\da-f]{8}$/)]);
  const assets = `assets/${version}`;
  expect(files).toEqual(
    expect.arrayContaining(
      ['pdf', 'pdf.legacy', 'renderer', 'regex'].map((name) => `${assets}/${name}.worker.js`),
    ),
  );

  const licensed = files.filter((name) => /(^|\/)LICENSE[^/]*$/.test(name)).map(dirname);
  const borrowed = ['cmaps', 'standard_fonts', 'wasm', 'iccs'].map((name) => `${assets}/${name}`);
  expect(licensed).toEqual(expect.arrayContaining(['.', 'dist/schematics', assets, ...borrowed]));
});

test('every entry point is exported, and every export is in the package', () => {
  const { exports } = JSON.parse(WITH_SERVER.read('node_modules/ngx-pdf-lens/package.json'));
  const secondary = readdirSync(library).filter((name) => existsSync(join(library, name, 'ng-package.json')));
  const files = Object.keys(contents(WITH_SERVER)).map((name) => `./${name}`);
  for (const entryPoint of ['.', ...secondary.map((name) => `./${name}`)]) {
    expect(files, entryPoint).toContain(exports[entryPoint]?.types);
    expect(files, entryPoint).toContain(exports[entryPoint]?.default);
  }
});
