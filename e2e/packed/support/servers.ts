import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { stripVTControlCharacters } from 'node:util';
import { fileServer } from '../../../scripts/lib/file-server.cjs';
import { type FreshApp, NG } from './apps';

export interface Site extends AsyncDisposable {
  /** Ends in a slash. */
  readonly url: string;
}

/** Emits `stop` as a test ends its server, which may cut off what the viewer fetches in the background. */
export const servers = new EventEmitter();

/** Under `no-store`, Chromium now and then reports a response that was streamed to its end as aborted. */
const HEADERS = { 'Cache-Control': 'no-cache' };

async function listen(base: string, listener: RequestListener): Promise<Site> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    [Symbol.asyncDispose]: async () => {
      servers.emit('stop');
      server.close().closeAllConnections();
    },
  };
}

/** Serves the production build as a host for single-page apps does: an unknown path gets index.html. */
export async function serveBuild(app: FreshApp, { base = '/', policy = '' } = {}) {
  const files = fileServer({ [base]: app.build }, HEADERS);
  /** What the browser has reported, from the page, its frames and its workers. */
  const violations: string[] = [];

  const site = await listen(base, async (request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://localhost');
    if (pathname === '/violations') {
      const { 'csp-report': report } = (await json(request)) as { 'csp-report': Record<string, string> };
      violations.push(
        `${report['effective-directive']} ${report['blocked-uri']} in ${report['source-file']}`,
      );
      return response.end();
    }
    if (!pathname.startsWith(base)) return response.writeHead(404).end();

    const nonce = randomBytes(16).toString('base64');
    // On every response, since a worker obeys the policy that came with its own script.
    if (policy) {
      const header = `${policy.replaceAll('{NONCE}', nonce)} report-uri /violations`;
      response.setHeader('Content-Security-Policy', header);
    }
    return files(request, response, () => {
      const prerendered = join(app.build, pathname.slice(base.length), 'index.html');
      const html = readFileSync(existsSync(prerendered) ? prerendered : join(app.build, 'index.html'), 'utf8')
        .replace('<base href="/">', `<base href="${base}">`)
        .replaceAll('NONCE_OF_THIS_RESPONSE', nonce);
      response.writeHead(200, { 'Content-Type': 'text/html' }).end(html);
    });
  });
  return { ...site, violations };
}

/** Serves the package's assets from an origin of their own. */
export function serveAssets(app: FreshApp, { cors }: { cors: boolean }): Promise<Site> {
  const files = fileServer({ '/static/': join(app.build, 'ngx-pdf-lens') }, HEADERS);
  return listen('/static/', (request, response) => {
    if (cors) response.setHeader('Access-Control-Allow-Origin', '*');
    files(request, response, () => response.writeHead(404).end());
  });
}

/** Starts `ng serve`. `output` is all that it has printed, what the app logs on the server included. */
export async function ngServe(app: FreshApp): Promise<Site & { output(): string }> {
  const child = spawn(app.node, [NG, 'serve', '--host', '127.0.0.1', '--port', '0'], {
    cwd: app.folder,
    env: app.env,
  });
  const ended = once(child, 'exit');
  // A test that times out never gets to dispose of it.
  process.once('exit', () => child.kill());
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    const collect = (chunk: Buffer) => {
      output += stripVTControlCharacters(String(chunk));
      const address = /Local: +(http\S+\/)/.exec(output);
      if (address) resolve(address[1]);
    };
    child.stdout.on('data', collect);
    child.stderr.on('data', collect);
    void ended.then(() => reject(new Error(`ng serve ended:\n${output}`)));
  });
  return {
    url,
    output: () => output,
    [Symbol.asyncDispose]: async () => {
      servers.emit('stop');
      child.kill();
      await ended;
    },
  };
}
