// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfHighlightMessages } from 'ngx-pdf-lens/highlights';

export const deHighlights: PdfLocale = {
  code: 'de',
  messages: {
    'highlights.notes': 'Notizen',
    'highlights.highlight': 'Markierung',
    'highlights.actions': 'Auswahl',
    'highlights.color': 'Mit Farbe {number} markieren',
    'highlights.note': 'Notiz',
    'highlights.editNote': 'Notiz bearbeiten',
    'highlights.copy': 'Kopieren',
    'highlights.delete': 'Löschen',
    'highlights.deleted': 'Gelöscht.',
    'highlights.undo': 'Rückgängig',
    'highlights.export': 'Als Markdown exportieren',
    'highlights.more': 'Mehr anzeigen',
    'highlights.unplaced': 'Im Dokument nicht gefunden',
    'highlights.none': 'Wählen Sie Text aus, um ihn zu markieren oder eine Notiz anzulegen.',
  } satisfies PdfHighlightMessages,
};
