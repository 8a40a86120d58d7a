import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { findFile, sendFile, TYPES } from '../scripts/lib/file-server.cjs';
import { pdfjs, root } from '../scripts/lib/workspace.mjs';

export const APPS = ['lens', 'ngx', 'ng2', 'bare'];

const peers = join(root, 'bench/node_modules');
const FOLDERS = {
  '/lens/ngx-pdf-lens/': join(root, 'assets'),
  '/plugins/ngx-pdf-lens/ocr/': join(root, 'generated/ocr'),
  '/plugins/ngx-pdf-lens/redaction/': join(root, 'node_modules/@embedpdf/pdfium/dist'),
  '/plugins/ngx-pdf-lens/': join(root, 'assets'),
  '/ngx/assets/': join(peers, 'ngx-extended-pdf-viewer/assets'),
  '/ng2/pdfjs/': join(peers, 'pdfjs-dist'),
  '/bare/pdfjs/': pdfjs,
  ...Object.fromEntries(
    [...APPS, 'plugins'].map((app) => [`/${app}/`, join(root, 'dist/bench', app, 'browser')]),
  ),
};

/** Serves the apps gzipped and the documents by ranges, and counts the bytes of each kind. */
export async function serve(documents) {
  const packed = new Map();
  const sent = { code: 0, pdf: 0 };
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const document = documents[pathname.slice(1)];
    if (document) {
      // What is written counts, since the viewer ends an answer that it no longer needs.
      const write = response.write.bind(response);
      response.write = (chunk, ...rest) => {
        sent.pdf += chunk.length;
        return write(chunk, ...rest);
      };
      return sendFile(document, request, response);
    }
    const file = findFile(FOLDERS, pathname.endsWith('/') ? `${pathname}index.html` : pathname);
    if (!file) return response.writeHead(404).end();
    if (!packed.has(file)) packed.set(file, gzipSync(readFileSync(file)));
    sent.code += packed.get(file).length;
    const headers = {
      'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream',
      'Content-Encoding': 'gzip',
      'Cache-Control': 'max-age=3600',
    };
    return response.writeHead(200, headers).end(packed.get(file));
  });
  // The slow line does not pass on the end of an idle connection.
  server.keepAliveTimeout = 0;
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { origin: `http://127.0.0.1:${server.address().port}`, sent, close: () => server.close() };
}
