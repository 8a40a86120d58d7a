// Writes docs/api/ from the built declarations. With --check, it fails if that would change anything.
// It always fails if a public declaration names something that is neither exported nor spelled out in its place.
import './build.mjs';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readEntryPoints } from './lib/api-declarations.mjs';
import { describeEntryPoint } from './lib/api-description.mjs';
import { library, root, write } from './lib/workspace.mjs';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = Object.entries(manifest.exports)
  .filter(([, target]) => target.types)
  .map(([path, { types }]) => ({
    name: `ngx-pdf-lens${path.slice(1)}`,
    page: `${path.slice(2) || 'ngx-pdf-lens'}.md`,
    types: join(root, types),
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
const pages = [['README.md', `${index.join('\n\n')}\n`]];
for (const entry of readEntryPoints(entries)) {
  const { text, leaks } = await describeEntryPoint(entry);
  pages.push([entry.page, text]);
  for (const { owner, name } of leaks) {
    console.error(
      `${entry.name}: ${owner} names ${name}, which is not exported. Export it, or use a public type.`,
    );
    process.exitCode = 1;
  }
}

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
