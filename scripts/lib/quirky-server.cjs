// Serves a file as other people's servers do. CommonJS, because Karma's config has to be.
const { once } = require('node:events');
const { buffer, json } = require('node:stream/consumers');
const { setTimeout: sleep } = require('node:timers/promises');
const { gzipSync } = require('node:zlib');

const CHUNK = 2 ** 14;
const LONG_AGO = new Date(2020, 0, 1);

/**
 * One file, and how its server behaves:
 * - `generated`: each request gets the next edition. Otherwise `edition` says which one is served.
 * - `validator`: `'etag'` (the default), `'weak'`, `'date'`, `'fresh-date'` or `'none'`. `etag` fixes the tag.
 * - `onRange`: `'ignore'`, or a status with which to refuse. `ignoresIfRange`, `maxPart`, `gzip` and `disposition`.
 * - `expose`: the headers that another origin may read. `preflight` allows its requests with other headers.
 * - `token`: required in the query or as the Authorization header. `uses`: how many requests succeed.
 * - `fault`: `'drop'`, `'stall'`, `'login'` or a status.
 * - `rate`: bytes a second, for all answers together. `holdAt`: where in the file an answer of over 512 KiB pauses.
 * - `holdsFirst`: the first answer never gets past 256 KiB, so that the viewer has to read in parts on any machine.
 */
class Site {
  editions = [];
  quirks = {};
  requests = [];
  sent = 0;
  open = 0;
  #lineFreeAt = 0;
  #changed = new EventTarget();

  change(quirks) {
    Object.assign(this.quirks, quirks);
    this.#changed.dispatchEvent(new Event('change'));
  }

  async serve(request, response, query) {
    const { quirks } = this;
    if (request.headers.origin) {
      response.setHeader('Access-Control-Allow-Origin', '*');
      response.setHeader('Access-Control-Expose-Headers', quirks.expose ?? []);
      if (quirks.preflight) response.setHeader('Access-Control-Allow-Headers', 'authorization, range');
    }
    if (request.method === 'OPTIONS') return response.writeHead(204).end();
    const { range, authorization, 'if-range': ifRange } = request.headers;
    const count = this.requests.push({ range, authorization, ifRange, token: query.get('token') });

    const refusal = this.#refusal(count, query.get('token') ?? authorization, range);
    if (refusal) return response.writeHead(refusal).end();
    if (quirks.fault === 'drop') return request.socket.destroy();
    if (quirks.fault === 'stall') return undefined;
    if (quirks.fault === 'login') return response.end('<!doctype html><title>Sign in</title>');

    const edition = quirks.generated ? (count - 1) % this.editions.length : (quirks.edition ?? 0);
    const file = quirks.gzip ? gzipSync(this.editions[edition], { level: 0 }) : this.editions[edition];
    const validators = this.#validators(edition);
    const isCurrent = !ifRange || quirks.ignoresIfRange || Object.values(validators).includes(ifRange);
    const part = isCurrent && quirks.onRange !== 'ignore' && /^bytes=(\d+)-(\d+)$/.exec(range ?? '');
    const begin = part ? Number(part[1]) : 0;
    const end = Math.min(
      file.length,
      part ? Number(part[2]) + 1 : Infinity,
      part ? begin + (quirks.maxPart ?? Infinity) : Infinity,
    );
    if (begin && begin >= end) return response.writeHead(416).end();
    response.writeHead(part ? 206 : 200, {
      'Content-Type': 'application/pdf',
      'Content-Length': end - begin,
      'Cache-Control': 'no-store',
      'Accept-Ranges': 'bytes',
      ...validators,
      ...(quirks.gzip && { 'Content-Encoding': 'gzip' }),
      ...(quirks.disposition && { 'Content-Disposition': quirks.disposition }),
      ...(part && { 'Content-Range': `bytes ${begin}-${end - 1}/${file.length}` }),
    });
    return this.#send(response, file, { begin, end }, count === 1);
  }

  #refusal(count, token, range) {
    const { quirks } = this;
    if (typeof quirks.fault === 'number') return quirks.fault;
    if (count > (quirks.uses ?? Infinity) || (quirks.token && token !== quirks.token)) return 403;
    return range && typeof quirks.onRange === 'number' ? quirks.onRange : 0;
  }

  #validators(edition) {
    const { validator = 'etag', etag = `"edition-${edition}"` } = this.quirks;
    return {
      etag: { ETag: etag },
      weak: { ETag: 'W/"same-meaning"' },
      date: { 'Last-Modified': new Date(+LONG_AGO + edition * 1000).toUTCString() },
      'fresh-date': { 'Last-Modified': new Date(Date.now() + 1000).toUTCString() },
      none: {},
    }[validator];
  }

  async #send(response, file, { begin, end }, isFirst) {
    const closed = once(response, 'close');
    this.open++;
    for (let position = begin; position < end && !response.destroyed;) {
      const next = Math.min(end, position + CHUNK);
      const holdAt = isFirst && this.quirks.holdsFirst ? 2 ** 18 : (this.quirks.holdAt ?? Infinity);
      if (end - begin > 2 ** 19 && next > holdAt) {
        await Promise.race([closed, once(this.#changed, 'change')]);
        continue;
      }
      if (this.quirks.rate) {
        this.#lineFreeAt =
          Math.max(this.#lineFreeAt, Date.now()) + (1000 * (next - position)) / this.quirks.rate;
        await sleep(this.#lineFreeAt - Date.now());
      }
      this.sent += next - position;
      await new Promise((resolve) => response.write(file.subarray(position, next), resolve));
      position = next;
    }
    this.open--;
    response.end();
  }
}

/** A middleware. Under `/quirky/<id>/`, `PUT` adds an edition, `PATCH` sets quirks, `DELETE` forgets, and `state` tells. */
function quirkyServer() {
  const sites = new Map();
  return async (request, response, next) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const [, id, name] = /^\/quirky\/([^/]+)\/(.*)$/.exec(pathname) ?? [];
    if (!id) return next();
    if (request.method === 'PUT' && !sites.has(id)) sites.set(id, new Site());
    const site = sites.get(id);
    if (!site) return response.writeHead(404).end();
    if (request.method === 'PUT') site.editions.push(await buffer(request));
    else if (request.method === 'PATCH') site.change(await json(request));
    else if (request.method === 'DELETE') sites.delete(id);
    else if (name !== 'state') return site.serve(request, response, searchParams);
    return response.end(JSON.stringify({ requests: site.requests, sent: site.sent, open: site.open }));
  };
}

module.exports = { quirkyServer };
