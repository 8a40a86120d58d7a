// Serves files to the tests, with ranges, and misbehaves on request. CommonJS, because Karma's config has to be.
const { createReadStream, statSync } = require('node:fs');
const { extname, join, normalize } = require('node:path');

const TYPES = {
  '.pdf': 'application/pdf',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.html': 'text/html',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

function sendFile(file, request, response, { ranges = true, headers = {} } = {}) {
  const { size, mtimeMs } = statSync(file);
  const part = ranges && /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '');
  const start = part ? Number(part[1]) : 0;
  const end = Math.min(part?.[2] ? Number(part[2]) : Infinity, size - 1);
  if (part && start > end) return response.writeHead(416).end();
  response.writeHead(part ? 206 : 200, {
    'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream',
    'Content-Length': end - start + 1,
    'Cache-Control': 'no-store',
    ETag: `"${mtimeMs}-${size}"`,
    ...(ranges && { 'Accept-Ranges': 'bytes' }),
    ...(part && { 'Content-Range': `bytes ${start}-${end}/${size}` }),
    ...headers,
  });
  if (size) createReadStream(file, { start, end }).pipe(response);
  else response.end();
}

function findFile(folders, path) {
  const prefix = Object.keys(folders).find((one) => path.startsWith(one));
  const file = prefix && join(folders[prefix], normalize(`/${path.slice(prefix.length)}`));
  return file && statSync(file, { throwIfNoEntry: false })?.isFile() ? file : null;
}

/**
 * A middleware for `{ '/url-prefix/': folder }`. A query changes the answer: `status=403`, `body=…`, `type=…`,
 * `disposition=…`, `ranges=no`, `token=…` (required as the Authorization header), `fault=drop|stall`, and `log=name`.
 * `/control/log?name=…` gives the logged requests.
 */
function fileServer(folders, commonHeaders = {}) {
  const logs = new Map();
  return (request, response, next) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const query = Object.fromEntries(searchParams);
    if (pathname === '/control/log') return response.end(JSON.stringify(logs.get(query.name) ?? []));
    // `/without/<part>/…` is the same tree, with index.html in place of the files whose path has that part.
    const [, missing, path = pathname] = /^\/without\/([^/]+)(\/.*)$/.exec(pathname) ?? [];
    if (missing && path.includes(missing))
      return response.writeHead(200, { 'Content-Type': 'text/html' }).end('<!doctype html>');
    const file = findFile(folders, decodeURIComponent(path));
    if (!file) return next();

    const log = path.endsWith('.pdf') ? query.log : 'assets';
    if (log) logs.set(log, [...(logs.get(log) ?? []), { path, headers: request.headers }]);
    if (query.fault === 'drop') return request.socket.destroy();
    if (query.fault === 'stall') return undefined;
    if (query.token && request.headers.authorization !== query.token) return response.writeHead(401).end();
    const headers = {
      ...commonHeaders,
      ...(query.type && { 'Content-Type': query.type }),
      ...(query.disposition && { 'Content-Disposition': query.disposition }),
    };
    if (query.status || 'body' in query)
      return response.writeHead(Number(query.status ?? 200), headers).end(query.body);
    return sendFile(file, request, response, { ranges: query.ranges !== 'no', headers });
  };
}

module.exports = { fileServer, findFile, sendFile, TYPES };
