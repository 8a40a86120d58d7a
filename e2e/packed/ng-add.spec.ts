import { Tree } from '@angular-devkit/schematics';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing/index.js';
import { expect, test } from '@playwright/test';
import { join } from 'node:path';
import { buildSchematics } from '../../scripts/lib/schematics.mjs';
import { root } from '../../scripts/lib/workspace.mjs';

const ENTRY = '{ "glob": "**/*", "input": "node_modules/ngx-pdf-lens/assets", "output": "ngx-pdf-lens" }';
const APPLICATION = { projectType: 'application', architect: { build: { options: { assets: [] } } } };
const LIBRARY = { projectType: 'library' };

const workspace = (projects: object) => JSON.stringify({ version: 1, projects });
const manifest = (dependencies: object) => JSON.stringify({ dependencies });

async function ngAdd(files: Record<string, string | null>, options = {}) {
  const tree = Tree.empty();
  const defaults = {
    'angular.json': workspace({ shop: APPLICATION }),
    'package.json': manifest({ '@angular/core': '~21.2.0' }),
  };
  for (const [path, text] of Object.entries({ ...defaults, ...files })) if (text) tree.create(path, text);
  const runner = new SchematicTestRunner('ngx-pdf-lens', join(root, 'dist/schematics/collection.json'));
  const result = await runner.runSchematic('ng-add', options, tree);
  return {
    workspace: result.readContent('angular.json'),
    dependencies: JSON.parse(result.readContent('package.json')).dependencies,
    serviceWorker: result.readContent('ngsw-config.json'),
    installs: runner.tasks.length,
  };
}

test.beforeAll(buildSchematics);

test('adds the assets to every list that needs them, once, and changes nothing else', async () => {
  // Text in «» is what has to be added.
  const marked = `{
\t// Ours.
\t"projects": { "shop": { "projectType": "application", "architect": {
\t\t"build": {
\t\t\t"options": {
\t\t\t\t"assets": [ /* two
\t\t\t\t\tlines */ // Copied as they are.«
\t\t\t\t\t${ENTRY},»
\t\t\t\t\t// The icon.
\t\t\t\t\t"favicon.ico",
\t\t\t\t],
\t\t\t},
\t\t\t"configurations": {
\t\t\t\t"inherits": { "optimization": false },
\t\t\t\t"inline": { "assets": [«${ENTRY}, »"a","b"] },
\t\t\t\t"empty": { "assets": [«${ENTRY}»] },
\t\t\t\t"moved": { "assets": [{ "glob": "**", "input": "./node_modules/ngx-pdf-lens/assets/", "output": "pdf" }] }
\t\t\t}
\t\t},
\t\t"test": {«
\t\t\t"options": { "assets": [${ENTRY}] },»
\t\t\t"builder": "@angular/build:karma"
\t\t}
\t} } }
}`;
  for (const text of [marked, `\uFEFF${marked.replaceAll('\n', '\r\n')}`]) {
    const [before, after] = [text.replace(/«[^»]*»/g, ''), text.replace(/[«»]/g, '')];
    expect((await ngAdd({ 'angular.json': before })).workspace).toBe(after);
    expect((await ngAdd({ 'angular.json': after })).workspace).toBe(after);
  }
});

test('sets up only the chosen application, and no test builder but Karma', async () => {
  const unitTest = { builder: '@angular/build:unit-test' };
  const admin = (build: object) => ({ projectType: 'application', targets: { build, test: unitTest } });
  const before = workspace({ shop: APPLICATION, admin: admin({ options: {} }), ui: LIBRARY });
  const after = await ngAdd({ 'angular.json': before }, { project: 'admin' });
  expect(JSON.parse(after.workspace).projects).toEqual({
    shop: APPLICATION,
    admin: admin({ options: { assets: [JSON.parse(ENTRY)] } }),
    ui: LIBRARY,
  });
});

test("adds the CDK of the app's own major, unless it has one", async () => {
  expect(await ngAdd({})).toMatchObject({ dependencies: { '@angular/cdk': '^21.0.0' }, installs: 1 });
  const byTag = await ngAdd({
    'package.json': manifest({ '@angular/core': 'latest' }),
    'node_modules/@angular/core/package.json': '{ "version": "22.1.0" }',
  });
  expect(byTag.dependencies['@angular/cdk']).toBe('^22.0.0');
  const dependencies = { '@angular/cdk': '21.1.3', '@angular/core': '^21.2.0' };
  expect(await ngAdd({ 'package.json': manifest(dependencies) })).toMatchObject({
    dependencies,
    installs: 0,
  });
});

test('names the cause and the remedy when it cannot go on', async () => {
  const several = { 'angular.json': workspace({ shop: APPLICATION, admin: APPLICATION, ui: LIBRARY }) };
  const withBuild = (build?: object) => ({
    'angular.json': workspace({ shop: { ...APPLICATION, architect: { build } } }),
  });
  const mismatch = manifest({ '@angular/core': '^21.0.0', '@angular/cdk': '^22.0.0' });
  const cases: [Record<string, string | null>, object, string][] = [
    [several, {}, 'several applications. Pass --project with one of: shop, admin.'],
    [several, { project: 'shp' }, 'There is no project "shp". Pass --project'],
    [several, { project: 'ui' }, '"ui" is not an application. Pass --project'],
    [{ 'angular.json': workspace({ ui: LIBRARY }) }, {}, 'has no application'],
    [withBuild(), {}, '"shop" has no build target'],
    [
      withBuild({ options: { assets: 'public' } }),
      {},
      'build.options.assets in angular.json must be an array',
    ],
    [{ 'angular.json': '{\n"projects" {}}' }, {}, 'not valid JSON: ColonExpected on line 2'],
    [{ 'angular.json': null }, {}, 'There is no angular.json'],
    [{ 'package.json': manifest({}) }, {}, '@angular/core was not found'],
    [{ 'package.json': mismatch }, {}, 'Install @angular/cdk@21'],
  ];
  for (const [files, options, message] of cases) await expect(ngAdd(files, options)).rejects.toThrow(message);
});

test('with --ocr adds the engine and each language beside the assets, once, and refuses a wrong code', async () => {
  const moved = { glob: '**', input: 'node_modules/ngx-pdf-lens/assets', output: 'pdf' };
  const shop = { ...APPLICATION, architect: { build: { options: { assets: [moved] } } } };
  const files = { 'angular.json': workspace({ shop }), 'src/main.ts': 'providePdfLens();' };
  const once = await ngAdd(files, { ocr: 'eng,deu' });
  const assets = JSON.parse(once.workspace).projects.shop.architect.build.options.assets;
  expect(assets.map(({ input, output }) => `${input.replace('node_modules/', '')} ${output}`).sort()).toEqual(
    [
      '@tesseract.js-data/deu/4.0.0_best_int pdf/ocr',
      '@tesseract.js-data/eng/4.0.0_best_int pdf/ocr',
      'ngx-pdf-lens/assets pdf',
      'tesseract.js-core pdf/ocr',
      'tesseract.js/dist pdf/ocr',
    ],
  );
  expect(Object.keys(once.dependencies).filter((name) => name.includes('tesseract')).length).toBe(4);
  expect((await ngAdd({ ...files, 'angular.json': once.workspace }, { ocr: 'deu' })).workspace).toBe(
    once.workspace,
  );
  await expect(ngAdd(files, { ocr: 'english' })).rejects.toThrow('"english" is not one of');
});

test("puts the viewer's assets before an ngsw-config.json's own groups, once, in the folder that the app has chosen", async () => {
  const assets = [{ glob: '**/*', input: 'node_modules/ngx-pdf-lens/assets', output: '/vendor/pdf/' }];
  const shop = { projectType: 'application', architect: { build: { options: { assets } } } };
  const files = {
    'angular.json': workspace({ shop }),
    'ngsw-config.json': '{ "assetGroups": [{ "name": "app" }] }',
  };
  const { serviceWorker } = await ngAdd(files);
  const groups = JSON.parse(serviceWorker).assetGroups;
  expect(groups.map(({ name, installMode, resources }) => [name, installMode, resources?.files[0]])).toEqual([
    ['ngx-pdf-lens', 'prefetch', '/vendor/pdf/*/*.worker.js'],
    ['ngx-pdf-lens-on-demand', 'lazy', '/vendor/pdf/**'],
    ['app', undefined, undefined],
  ]);
  expect((await ngAdd({ ...files, 'ngsw-config.json': serviceWorker })).serviceWorker).toBe(serviceWorker);
});
