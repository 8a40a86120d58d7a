// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfHighlightMessages } from 'ngx-pdf-lens/highlights';

export const itHighlights: PdfLocale = {
  code: 'it',
  messages: {
    'highlights.notes': 'Note',
    'highlights.highlight': 'Evidenziazione',
    'highlights.actions': 'Selezione',
    'highlights.color': 'Evidenzia con il colore {number}',
    'highlights.note': 'Nota',
    'highlights.editNote': 'Modifica la nota',
    'highlights.copy': 'Copia',
    'highlights.delete': 'Elimina',
    'highlights.deleted': 'Eliminato.',
    'highlights.undo': 'Annulla',
    'highlights.export': 'Esporta in Markdown',
    'highlights.more': 'Mostra altro',
    'highlights.unplaced': 'Non trovato nel documento',
    'highlights.none': 'Seleziona del testo per evidenziarlo o aggiungere una nota.',
  } satisfies PdfHighlightMessages,
};
