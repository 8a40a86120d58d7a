function decodePercents(text: string, charset = 'utf-8'): string {
  return text.replace(
    /(%[\da-f]{2})+/gi,
    (run) =>
      decode(
        Uint8Array.from(run.slice(1).split('%'), (hex) => parseInt(hex, 16)),
        charset,
      ) ?? run,
  );
}

function decode(bytes: Uint8Array, charset: string): string | null {
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

const bytesOf = (binary: string) => Uint8Array.from(binary, (char) => char.charCodeAt(0));

/** Mail-style words such as `=?UTF-8?B?…?=`, which some servers send. */
function decodeWords(text: string): string {
  return text.replace(
    /=\?([\w-]+)\?([bq])\?([^?]*)\?=\s*/gi,
    (word, charset: string, kind: string, data: string) => {
      if (kind.toLowerCase() === 'q')
        return decodePercents(data.replaceAll('_', ' ').replaceAll('=', '%'), charset);
      try {
        return decode(bytesOf(atob(data)), charset) ?? word;
      } catch {
        return word;
      }
    },
  );
}

/** The last part of a path, without control characters. */
export const baseName = (path: string) =>
  path
    .replace(/^.*[/\\]/s, '')
    .replace(/\p{Cc}/gu, '')
    .trim() || null;

export function nameFromDisposition(header: string | null): string | null {
  const parameters = new Map<string, string>();
  for (const [, name, quoted, plain] of header?.matchAll(/([\w*]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*))/g) ??
    []) {
    parameters.set(name.toLowerCase(), quoted?.replace(/\\(["\\])/g, '$1') ?? plain.trim());
  }
  const extended = /^([\w-]*)'[^']*'(.+)$/.exec(parameters.get('filename*') ?? '');
  if (extended) return baseName(decodePercents(extended[2], extended[1] || undefined));
  const name = parameters.get('filename') ?? '';
  // Headers arrive as Latin-1, though many servers write UTF-8.
  return baseName(decodePercents(decodeWords(decode(bytesOf(name), 'utf-8') ?? name)));
}

export function nameFromUrl(url: URL): string | null {
  if (!url.protocol.startsWith('http')) return null;
  const names = [decodePercents(url.pathname), ...url.searchParams.values()].map(baseName);
  return names.find((name) => name && /\.pdf$/i.test(name)) ?? names[0];
}

export function withPdfExtension(name: string | null): string {
  return !name ? 'document.pdf' : /\.pdf$/i.test(name) ? name : `${name}.pdf`;
}
