import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FreshApp } from './apps';

export async function createApp(app: FreshApp): Promise<void> {
  const { cli, flags, node } = app.setup;
  const npx = (...args: string[]) => app.run('npx', ['--yes', '--loglevel=error', ...args], app.home);
  if (node) writeFileSync(app.nodeNote, (await npx('-p', node, 'node', '-p', 'process.execPath')).trim());
  const bare = ['--defaults', '--skip-git', '--skip-install'];
  await npx(`@angular/cli@${cli}`, 'new', 'app', ...bare, ...flags);
  const pinned = app.read('package.json').replace(/("@angular\/(?:build|cli|ssr)": )"[^"]+"/g, `$1"${cli}"`);
  writeFileSync(join(app.folder, 'package.json'), pinned);
}
