import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const library = join(root, 'projects/ngx-pdf-lens');
export const pdfjs = join(root, 'node_modules/pdfjs-dist');

/** Runs a command, at the root unless told, and ends this process if it fails. */
export function run(command, args, env = {}, cwd = root) {
  const { status, error } = spawnSync(command, args, {
    cwd,
    // Standard output stays clean for callers that read `npm pack`.
    stdio: ['inherit', process.env.npm_lifecycle_event === 'prepare' ? 2 : 'inherit', 'inherit'],
    shell: process.platform === 'win32' && command === 'npm',
    env: { ...process.env, ...env },
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

export const ng = (args, env, cwd) =>
  run(process.execPath, [join(root, 'node_modules/@angular/cli/bin/ng.js'), ...args], env, cwd);

/** Installs the dependencies unless npm has already installed this lockfile's. */
export function installDependencies() {
  const wanted = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8')).packages;
  const isInstalled = ([path, { version, optional }]) => {
    const manifest = join(root, path, 'package.json');
    return (
      optional || (existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === version)
    );
  };
  if (Object.entries(wanted).every(isInstalled)) return;
  run('npm', ['ci', '--ignore-scripts', '--include=dev', '--no-dry-run', '--no-audit', '--no-fund']);
}

/** Leaves an unchanged file alone, so that watchers and caches stay warm. */
export function write(path, content) {
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(content))) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

export const digest = (parts) =>
  parts
    .reduce((hash, part) => hash.update(part), createHash('sha256'))
    .digest('hex')
    .slice(0, 8);
