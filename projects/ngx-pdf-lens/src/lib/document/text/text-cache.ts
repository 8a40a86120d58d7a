import { InjectionToken } from '@angular/core';
import type { PdfFeature } from '../../core/options';
import type { OpenDocument } from '../load';
import { ASSET_VERSION } from '../../engine/generated/version';
import type { PageReading } from '../../engine/reading';
import type { CachedText } from '../../engine/text-extractor';

/** How a file is recognised short of its hash. */
interface Marks {
  /** Files that differ here cannot be the same, which is known without reading them whole. */
  readonly identity: string;
  /** Where the file last came from, if its server vouches for the bytes. */
  readonly origin: string | undefined;
}

interface Entry extends Marks {
  readonly key: string;
  readonly bytes: number;
  readonly usedAt: number;
}

const DATABASE = 'ngx-pdf-lens-text';
/** The key is a hash of the whole file, which has to be in memory for that. */
const MAX_FILE_BYTES = 128 * 2 ** 20;

/** Gives a document's place in the cache, if it may have one. */
export const TEXT_CACHE = new InjectionToken<(open: OpenDocument) => CachedText | undefined>('TextCache');

function done<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Entries are apart from texts, so that finding the oldest does not load them all. */
async function inTransaction<T>(
  work: (texts: IDBObjectStore, entries: IDBObjectStore) => Promise<T>,
): Promise<T> {
  const opening = indexedDB.open(DATABASE, 1);
  opening.onupgradeneeded = () => {
    opening.result.createObjectStore('texts');
    opening.result.createObjectStore('entries', { keyPath: 'key' });
  };
  const database = await done(opening);
  try {
    const transaction = database.transaction(['texts', 'entries'], 'readwrite');
    return await work(transaction.objectStore('texts'), transaction.objectStore('entries'));
  } finally {
    database.close();
  }
}

/** With the release, since extraction can change. */
async function hashOf(bytes: Uint8Array): Promise<string> {
  const hash = await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>);
  return `${ASSET_VERSION} ${new Uint32Array(hash).join('.')}`;
}

async function marksOf({ identity, file }: OpenDocument): Promise<Marks> {
  const { url, edition } = file.bytes;
  const etag = edition?.strongEtag;
  // Hashed, since a URL may hold a token.
  return { identity, origin: etag && (await hashOf(new TextEncoder().encode(`${etag} ${url}`))) };
}

const entryFor = (key: string, marks: Marks, pages: readonly PageReading[]): Entry => ({
  ...marks,
  key,
  bytes: pages.reduce((sum, { text, places }) => sum + 2 * text.length + places.byteLength, 0),
  usedAt: Date.now(),
});

async function load(open: OpenDocument, hash: () => Promise<string>): Promise<readonly PageReading[] | null> {
  const all = await inTransaction((_, entries) => done<Entry[]>(entries.getAll()));
  const alike = all.filter(({ identity }) => identity === open.identity);
  if (!alike.length) return null;
  const marks = await marksOf(open);
  const key = alike.find(({ origin }) => origin && origin === marks.origin)?.key ?? (await hash());
  const pages = await inTransaction((texts) => done<unknown>(texts.get(key)));
  const isWhole = Array.isArray(pages) && pages.length === open.proxy.numPages;
  if (!isWhole || !pages.every((page) => typeof page?.text === 'string')) return null;
  inTransaction((_, entries) => done(entries.put(entryFor(key, marks, pages)))).catch(() => undefined);
  return pages;
}

function save(entry: Entry, value: unknown, maxBytes: number): Promise<void> {
  return inTransaction(async (texts, entries) => {
    if (entry.bytes > maxBytes) return;
    const others = (await done<Entry[]>(entries.getAll())).filter((other) => other.key !== entry.key);
    let total = entry.bytes;
    for (const other of others.sort((a, b) => b.usedAt - a.usedAt)) {
      if ((total += other.bytes) > maxBytes) for (const store of [texts, entries]) store.delete(other.key);
    }
    entries.put(entry);
    await done(texts.put(value, entry.key));
  });
}

function remove(identities: readonly string[]): Promise<void> {
  return inTransaction(async (texts, entries) => {
    const all = await done<Entry[]>(entries.getAll());
    const keys = all.filter(({ identity }) => identities.includes(identity)).map(({ key }) => key);
    await Promise.all(keys.flatMap((key) => [texts, entries].map((store) => done(store.delete(key)))));
  });
}

/**
 * Keeps searched documents' text in IndexedDB, so that the first search after reopening is as quick as the next.
 * Past `maxBytes` (default 100 MiB), the least recently used goes. Encrypted files are never kept.
 */
export function withTextCache({ maxBytes = 100 * 2 ** 20 }: { readonly maxBytes?: number } = {}): PdfFeature {
  const useValue = (open: OpenDocument): CachedText | undefined => {
    if (open.metadata.encrypted || open.password || open.size > MAX_FILE_BYTES) return undefined;

    let key: Promise<string> | undefined;
    // By content, since two files can share a PDF id.
    const hash = () => (key ??= open.proxy.getData().then(hashOf));
    const extras = `extras of ${open.identity}`;
    const loadExtra = async (name: string) => {
      // The hash takes the whole file, which is worth it only if there may be something to find.
      const all = await inTransaction((_, entries) => done<Entry[]>(entries.getAll()));
      const key = all.some(({ identity }) => identity === extras) && `${await hash()} ${name}`;
      return key ? inTransaction((texts) => done<unknown>(texts.get(key))) : undefined;
    };
    let isForgotten = false;
    const keep = async (entry: Entry, value: unknown) => isForgotten || save(entry, value, maxBytes);
    // A cache that is forbidden or full only means a slower search.
    return {
      load: () => load(open, hash).catch(() => null),
      save: (pages) =>
        void Promise.all([hash(), marksOf(open)])
          .then(([known, marks]) => keep(entryFor(known, marks, pages), pages))
          .catch(() => undefined),
      loadExtra: (name) => loadExtra(name).catch(() => undefined),
      saveExtra: (name, value) =>
        void open.file.whole
          .then(hash)
          .then((known) => {
            const bytes = 2 * JSON.stringify(value).length;
            const entry = {
              key: `${known} ${name}`,
              identity: extras,
              origin: undefined,
              bytes,
              usedAt: Date.now(),
            };
            return keep(entry, value);
          })
          .catch(() => undefined),
      forget: () => {
        isForgotten = true;
        return remove([open.identity, extras]);
      },
    };
  };
  return { providers: [{ provide: TEXT_CACHE, useValue }] };
}

/** Removes all that `withTextCache` has kept, as on signing out. */
export async function clearPdfTextCache(): Promise<void> {
  await done(indexedDB.deleteDatabase(DATABASE));
}
