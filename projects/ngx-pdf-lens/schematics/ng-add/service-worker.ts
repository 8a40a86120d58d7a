import { SchematicsException } from '@angular-devkit/schematics';
import { findNodeAtLocation } from 'jsonc-parser';
import { parseJson, prepend } from './json-text';

/** What any document may need. CMaps, form scripts, OCR and the like are many or large, and few documents need them. */
const PREFETCHED = [
  '*.worker.js',
  '*.part.js',
  '*.json',
  'standard_fonts/*.(pfb|ttf)',
  'wasm/(jbig2|openjpeg|qcms_bg).wasm',
  'iccs/*.icc',
  'images/*',
];

function groups(folder: string): { name: string; text: string }[] {
  const group = (name: string, mode: string, patterns: readonly string[]) => {
    const files = patterns.map((pattern) => JSON.stringify(`/${folder}/${pattern}`)).join(', ');
    const modes = `"installMode": "${mode}", "updateMode": "prefetch"`;
    return { name, text: `{ "name": "${name}", ${modes}, "resources": { "files": [${files}] } }` };
  };
  return [
    group(
      'ngx-pdf-lens',
      'prefetch',
      PREFETCHED.map((pattern) => `*/${pattern}`),
    ),
    group('ngx-pdf-lens-on-demand', 'lazy', ['**']),
  ];
}

/** The text of an ngsw-config.json with the viewer's assets. They come first, since a file goes to the first group that names it. */
export function withAssetGroups(text: string, fileName: string, folder: string): string {
  let result = text;
  for (const group of groups(folder).reverse()) {
    const root = parseJson(result, fileName);
    const list = findNodeAtLocation(root, ['assetGroups']);
    if (root.type !== 'object' || (list && list.type !== 'array'))
      throw new SchematicsException(`assetGroups in ${fileName} must be an array.`);
    if (list?.children?.some((one) => findNodeAtLocation(one, ['name'])?.value === group.name)) continue;
    result = list
      ? prepend(result, list, group.text)
      : prepend(result, root, `"assetGroups": [${group.text}]`);
  }
  return result;
}
