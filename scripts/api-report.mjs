// Writes docs/api/ from the built declarations. With --check, it fails if that would change anything.
import './build.mjs';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeEntryPoint } from './lib/api-description.mjs';
import { library, root, write } from './lib/workspace.mjs';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = Object.entries(manifest.exports)
  .filter(([, target]) => target.types)
  .map(([path, { types }]) => ({
    name: `ngx-pdf-lens${path.slice(1)}`,
    page: `${path.slice(2) || 'ngx-pdf-lens'}.md`,
    types,
  }));

const sources = readdirSync(library, { recursive: true }).filter(
  (name) => name.endsWith('.css') && !name.includes('generated'),
);
const variables = new Set(
  sources.flatMap((name) => readFileSync(join(library, name), 'utf8').match(/--pdf-[a-z-]+/g) ?? []),
);

const index = [
  '# API reference',
  'Generated from the built declarations by `npm run api`. CI compares it, so no change to the API goes unseen.',
  entries.map(({ name, page }) => `- [${name}](${page})`).join('\n'),
  '## CSS variables',
  '[Theming](../theming.md) explains them.',
  [...variables]
    .sort()
    .map((name) => `- \`${name}\``)
    .join('\n'),
];
const pages = [
  ['README.md', `${index.join('\n\n')}\n`],
  ...entries.map(({ name, page, types }) => [
    page,
    describeEntryPoint(name, readFileSync(join(root, types), 'utf8')),
  ]),
];

for (const [page, text] of pages) {
  const path = join(root, 'docs/api', page);
  if (!process.argv.includes('--check')) write(path, text);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    console.error(
      `docs/api/${page} differs from the built API. Run "npm run api", and check that the change only adds.`,
    );
    process.exitCode = 1;
  }
}
