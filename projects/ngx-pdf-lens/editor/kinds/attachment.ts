import { bytesOfBase64, latin1Of } from '../formats/bytes';
import { dictionaryOf, paintEntries, valueAt } from '../formats/entries';
import { dataUrlOf, paintOf, refuse, textOf } from '../model/fields';
import type { AttachmentShape } from '../shapes';
import type { Kind } from './kind';
import { drawIcon, iconBoxOf } from './note';

function fileOf(value: unknown): string {
  const url = dataUrlOf('file', value, '');
  return /^[\w+/]*={0,2}$/.test(url.slice(url.indexOf(',') + 1)) ? url : refuse('file', url, 'valid base64');
}

/** A file that is pinned to a page. */
export const attachment: Kind<AttachmentShape> = {
  subtypes: { attachment: 'FileAttachment' },
  scales: () => true,

  check: (fields, kind, space) => ({
    kind,
    box: iconBoxOf(fields['box'], space),
    ...paintOf(fields, '#8fdcff'),
    icon: textOf('icon', fields['icon'] || 'Paperclip'),
    fileName: textOf('fileName', fields['fileName'] ?? ''),
    file: fields['file'] === null ? null : fileOf(fields['file']),
  }),

  read(reader) {
    const stream = dictionaryOf(valueAt(reader.entries, 'FS', 'EF', 'F'));
    const type =
      /^[\w.+-]+\/[\w.+-]+$/.exec(reader.text('FS', 'EF', 'F', 'Subtype') ?? '')?.[0] ??
      'application/octet-stream';
    return {
      kind: 'attachment',
      box: reader.box(),
      icon: reader.text('Name') ?? 'PushPin',
      fileName: reader.text('FS', 'UF') ?? reader.text('FS', 'F'),
      file: stream?.data ? `data:${type};base64,${btoa(latin1Of(stream.data))}` : null,
      ...reader.paint(),
    };
  },

  write(shape) {
    const { file, fileName } = shape;
    const own = { ...paintEntries(shape), Name: { name: shape.icon } };
    if (!file) return own;
    const entries = {
      Type: { name: 'EmbeddedFile' },
      Subtype: { name: file.slice('data:'.length, file.indexOf(';')) },
    };
    const F = { entries, data: bytesOfBase64(file.slice(file.indexOf(',') + 1)) };
    return {
      ...own,
      FS: { entries: { Type: { name: 'Filespec' }, F: fileName, UF: fileName, EF: { entries: { F } } } },
    };
  },

  draw: (shape, space) => drawIcon('Paperclip', shape, space),
};
