import { build } from 'esbuild';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { library, root } from './workspace.mjs';

/** Fills `dist/schematics`. The Angular CLI loads it with `require`, and supplies its own packages to it. */
export async function buildSchematics() {
  const [source, output] = [join(library, 'schematics'), join(root, 'dist/schematics')];
  rmSync(output, { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: [join(source, 'ng-add/index.ts')],
    outfile: join(output, 'ng-add/index.cjs'),
    bundle: true,
    platform: 'node',
    // jsonc-parser's other build is UMD, which cannot be bundled.
    mainFields: ['module'],
    external: ['@angular-devkit/*', '@schematics/*', 'rxjs'],
  });
  for (const name of ['collection.json', 'ng-add/schema.json'])
    cpSync(join(source, name), join(output, name));
  cpSync(join(root, 'node_modules/jsonc-parser/LICENSE.md'), join(output, 'LICENSE_JSONC_PARSER'));
}
