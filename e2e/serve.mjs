// Serves the built showcase, and the fixtures under /fixtures/.
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileServer, sendFile } from '../scripts/lib/file-server.cjs';
import { root } from '../scripts/lib/workspace.mjs';

const showcase = join(root, 'dist/showcase/browser');
const files = fileServer({ '/fixtures/': join(root, 'generated/fixtures'), '/': showcase });

createServer((request, response) =>
  files(request, response, () => {
    if (/\.\w+(\?|$)/.test(request.url)) response.writeHead(404).end();
    else sendFile(join(showcase, 'index.html'), request, response);
  }),
).listen(Number(process.argv[2]), '127.0.0.1');
