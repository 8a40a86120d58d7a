// Checks that each relative link of the README, the changelog and docs/ leads to a file, and to a heading if it names one.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { root } from './lib/workspace.mjs';

const proseOf = (path) => readFileSync(path, 'utf8').replace(/^```[^]*?^```/gm, '');

/** As GitHub makes them. */
const anchorsOf = (path) =>
  [...proseOf(path).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );

const docs = readdirSync(join(root, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
for (const page of ['README.md', 'CHANGELOG.md', ...docs.map((name) => join('docs', name))]) {
  const path = join(root, page);
  for (const [, link] of proseOf(path).matchAll(/\]\((?!\w+:)([^)\s]+)\)/g)) {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(path), file) : path;
    if (existsSync(target) && (!anchor || anchorsOf(target).includes(anchor))) continue;
    console.error(`${relative(root, path)} links to ${link}, which does not exist.`);
    process.exitCode = 1;
  }
}
