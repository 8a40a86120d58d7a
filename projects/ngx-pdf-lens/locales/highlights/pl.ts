// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfHighlightMessages } from 'ngx-pdf-lens/highlights';

export const plHighlights: PdfLocale = {
  code: 'pl',
  messages: {
    'highlights.notes': 'Notatki',
    'highlights.highlight': 'Wyróżnienie',
    'highlights.actions': 'Zaznaczenie',
    'highlights.color': 'Wyróżnij kolorem {number}',
    'highlights.note': 'Notatka',
    'highlights.editNote': 'Edytuj notatkę',
    'highlights.copy': 'Kopiuj',
    'highlights.delete': 'Usuń',
    'highlights.deleted': 'Usunięto.',
    'highlights.undo': 'Cofnij',
    'highlights.export': 'Eksportuj jako Markdown',
    'highlights.more': 'Pokaż więcej',
    'highlights.unplaced': 'Nie znaleziono w dokumencie',
    'highlights.none': 'Zaznacz tekst, aby go wyróżnić lub dodać notatkę.',
  } satisfies PdfHighlightMessages,
};
