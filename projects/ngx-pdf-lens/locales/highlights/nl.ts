// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfHighlightMessages } from 'ngx-pdf-lens/highlights';

export const nlHighlights: PdfLocale = {
  code: 'nl',
  messages: {
    'highlights.notes': 'Notities',
    'highlights.highlight': 'Markering',
    'highlights.actions': 'Selectie',
    'highlights.color': 'Markeren met kleur {number}',
    'highlights.note': 'Notitie',
    'highlights.editNote': 'Notitie bewerken',
    'highlights.copy': 'Kopiëren',
    'highlights.delete': 'Verwijderen',
    'highlights.deleted': 'Verwijderd.',
    'highlights.undo': 'Ongedaan maken',
    'highlights.export': 'Exporteren als Markdown',
    'highlights.more': 'Meer tonen',
    'highlights.unplaced': 'Niet gevonden in het document',
    'highlights.none': 'Selecteer tekst om die te markeren of een notitie toe te voegen.',
  } satisfies PdfHighlightMessages,
};
