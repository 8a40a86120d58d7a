// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfOrganizerMessages } from 'ngx-pdf-lens/organizer';

export const plOrganizer: PdfLocale = {
  code: 'pl',
  messages: {
    'organizer.actions': 'Porządkuj strony',
    'organizer.moveUp': 'Przenieś w górę',
    'organizer.moveDown': 'Przenieś w dół',
    'organizer.merge': 'Wstaw plik PDF',
    'organizer.extract': 'Zapisz jako nowy plik PDF',
    'organizer.delete': 'Usuń',
    'organizer.undo': 'Cofnij',
    'organizer.redo': 'Ponów',
    'organizer.keys': 'Shift lub spacja zaznacza kolejne strony. Alt ze strzałką je przenosi.',
    'organizer.done': 'Gotowe. To strona {page} z {total}.',
    'organizer.signed': 'Zmiana stron unieważnia podpisy tego pliku.',
    'organizer.failed': 'Strony nie zostały zmienione.',
  } satisfies PdfOrganizerMessages,
};
