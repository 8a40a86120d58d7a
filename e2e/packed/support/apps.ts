import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { digest, root } from '../../../scripts/lib/workspace.mjs';

/** Outside the checkout, so that nothing can resolve from its node_modules. */
export const SCRATCH = join(tmpdir(), `ngx-pdf-lens-${digest([root])}`);

/** Runs a program to its end and gives what it printed. A failure carries that too. */
export function run(cwd: string, command: string, args: string[], env = process.env): Promise<string> {
  const shell = process.platform === 'win32' && ['npm', 'npx'].includes(command);
  return new Promise((resolve, reject) =>
    execFile(command, args, { cwd, env, shell, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout + stderr),
    ),
  );
}

/** An application that `ng new` makes and that has the packed library. */
export class FreshApp {
  readonly name: string;
  /** Holds the application and whatever it was made from. */
  readonly home: string;
  readonly folder: string;
  readonly installedPackage: string;
  readonly build: string;

  constructor(
    readonly setup: {
      readonly major: number;
      /** Exact, because the CLI's packages have to agree and do not reach a registry together. */
      readonly cli: string;
      readonly flags: string[];
      readonly source: 'git URL' | 'tarball';
      /** An npm package with a newer Node than the one that runs the tests may be. */
      readonly node?: string;
      /** Default: `angular-<major>`. */
      readonly id?: string;
    },
  ) {
    this.name = `Angular ${setup.major}`;
    this.home = join(SCRATCH, setup.id ?? `angular-${setup.major}`);
    this.folder = join(this.home, 'app');
    this.installedPackage = join(this.folder, 'node_modules/ngx-pdf-lens');
    this.build = join(this.folder, 'dist/app/browser');
  }

  /** Where the set-up leaves the path of that newer Node. */
  get nodeNote(): string {
    return join(this.home, 'node.txt');
  }

  get node(): string {
    return existsSync(this.nodeNote) ? readFileSync(this.nodeNote, 'utf8') : process.execPath;
  }

  get env(): NodeJS.ProcessEnv {
    return {
      ...process.env,
      PATH: [dirname(this.node), join(this.home, 'tools/node_modules/.bin'), process.env['PATH']].join(
        delimiter,
      ),
      // The apps stand for a developer's machine. On a CI server pnpm freezes its lockfile, and `ng add` could add nothing.
      CI: 'false',
      FORCE_COLOR: '0',
      NG_CLI_ANALYTICS: 'false',
      npm_config_audit: 'false',
      npm_config_fund: 'false',
      npm_config_prefer_offline: 'true',
    };
  }

  run(command: string, args: string[], cwd = this.folder): Promise<string> {
    return run(cwd, command, args, this.env);
  }

  ng(...args: string[]): Promise<string> {
    return this.run(this.node, [NG, ...args]).then(stripVTControlCharacters);
  }

  read(path: string): string {
    return readFileSync(join(this.folder, path), 'utf8');
  }
}

export const NG = 'node_modules/@angular/cli/bin/ng.js';

export const WITH_ZONE = new FreshApp({
  major: 21,
  cli: '21.2.32',
  flags: ['--minimal', '--zoneless=false', '--ssr=false'],
  source: 'git URL',
});

export const WITH_SERVER = new FreshApp({
  major: 22,
  cli: '22.3.0',
  flags: ['--minimal', '--ssr'],
  source: 'tarball',
  node: 'node@24',
});

/** Has the defaults of `ng new`, pnpm, a service worker, specs, and other copies of pdf.js. */
export const BUSY = new FreshApp({
  ...WITH_SERVER.setup,
  id: 'busy',
  flags: ['--ssr=false', '--package-manager=pnpm'],
});

export const APPS = [WITH_ZONE, WITH_SERVER];
