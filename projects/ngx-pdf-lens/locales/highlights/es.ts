// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfHighlightMessages } from 'ngx-pdf-lens/highlights';

export const esHighlights: PdfLocale = {
  code: 'es',
  messages: {
    'highlights.notes': 'Notas',
    'highlights.highlight': 'Resaltado',
    'highlights.actions': 'Selección',
    'highlights.color': 'Resaltar con el color {number}',
    'highlights.note': 'Nota',
    'highlights.editNote': 'Editar la nota',
    'highlights.copy': 'Copiar',
    'highlights.delete': 'Eliminar',
    'highlights.deleted': 'Eliminado.',
    'highlights.undo': 'Deshacer',
    'highlights.export': 'Exportar como Markdown',
    'highlights.more': 'Mostrar más',
    'highlights.unplaced': 'No se encuentra en el documento',
    'highlights.none': 'Selecciona texto para resaltarlo o añadir una nota.',
  } satisfies PdfHighlightMessages,
};
