import { runsSlowSpecs } from './corpus';
import { pixelsOf } from './pixels';

const { hasJudges } = (globalThis as unknown as { __karma__: { config: { hasJudges: boolean } } }).__karma__
  .config;

/** Specs that need qpdf and Poppler. They test the workers' files, which are alike in all browsers. */
export const describeJudged = (name: string, specs: () => void) =>
  hasJudges && runsSlowSpecs && describe(name, specs);

async function ask(judge: string, file: Blob, parameters: Record<string, string>): Promise<Response> {
  const response = await fetch(`/judge/${judge}?${new URLSearchParams(parameters)}`, {
    method: 'POST',
    body: file,
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/** A file as qpdf and Poppler read it. */
export async function judge(file: Blob, password = '') {
  const { qpdf, complaints, pages } = await (await ask('read', file, { password })).json();
  if (!qpdf) throw new Error(complaints);
  const objects = qpdf.qpdf[1];
  const resolve = (value) => {
    const object = typeof value === 'string' && objects[`obj:${value}`];
    return object ? (object.value ?? object.stream?.dict) : value;
  };
  const trailer = objects.trailer.value;
  const streams = Object.values<{ stream?: { data?: string } }>(objects).map(({ stream }) =>
    atob(stream?.data ?? ''),
  );
  const entries = JSON.stringify(objects, (key, value) => (key === 'data' ? undefined : value));
  const decodeHex = (hex: string) => hex.replace(/../g, (code) => String.fromCharCode(parseInt(code, 16)));
  const inHex = streams.flatMap((data) =>
    Array.from(data.matchAll(/<([\da-f]+)>/gi), ([, hex]) => decodeHex(hex)),
  );
  return {
    complaints: complaints as string,
    /** The text of each page. */
    pages: pages as string[],
    /** All that is in any object, decrypted and decoded, whether anything refers to it or not. */
    everything: [entries, ...streams, ...inHex].join('\n').replaceAll('\0', ''),
    revisions: (await file.text()).split('startxref').length - 1,
    /** Objects that neither the trailer nor another object refers to. */
    unreferenced: Object.keys(objects).filter(
      (key) => key.startsWith('obj:') && !entries.includes(`"${key.slice(4)}"`),
    ),
    qpdf,
    /** The value at a path of keys from the trailer. */
    at: (...path: (string | number)[]) =>
      path.reduce((value, key) => resolve(value?.[typeof key === 'string' ? `/${key}` : key]), trailer),
    paint: async (page: number) =>
      pixelsOf(await (await ask('paint', file, { password, page: String(page) })).blob()),
    image: async () => pixelsOf(await (await ask('image', file, {})).blob()),
  };
}

/** `options` are those of qpdf's `--encrypt`, from the key's length on. */
export const encrypted = async (file: Blob, password: string, options = '256') =>
  (await ask('encrypt', file, { password, options })).blob();
