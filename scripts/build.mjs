// Builds what the package ships: assets/, dist/lib and dist/schematics.
import './generate.mjs';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { digest, library, ng, root, write } from './lib/workspace.mjs';

function digestSources() {
  const paths = [
    ...['angular.json', 'package-lock.json', 'tsconfig.json'].map((name) => join(root, name)),
    ...['main-entry', 'pdfjs-types'].map((name) => join(root, `scripts/lib/${name}.mjs`)),
    ...readdirSync(library, { recursive: true }).map((name) => join(library, name)),
  ];
  const files = paths.filter((path) => statSync(path).isFile()).sort();
  return digest(files.flatMap((path) => [path, readFileSync(path)]));
}

await (await import('./lib/schematics.mjs')).buildSchematics();

// npm runs `prepare` twice when it installs from git. Any build empties dist/lib first, and the stamp with it.
const stamp = join(root, 'dist/lib/sources.stamp');
const sources = digestSources();
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== sources) {
  ng(['build', 'ngx-pdf-lens']);
  const entries = readdirSync(library).filter((name) => existsSync(join(library, name, 'ng-package.json')));
  await (await import('./lib/main-entry.mjs')).splitMainEntry(entries);
  (await import('./lib/pdfjs-types.mjs')).includePdfjsTypes();
  write(stamp, sources);
}
