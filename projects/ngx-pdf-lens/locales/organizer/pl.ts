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
    'organizer.turnLeft': 'Obróć w lewo',
    'organizer.turnRight': 'Obróć w prawo',
    'organizer.duplicate': 'Powiel',
    'organizer.blank': 'Wstaw pustą stronę',
    'organizer.pictures': 'Wstaw obrazy',
    'organizer.unprotected': 'W tym dokumencie jego strony nie będą chronione hasłem.',
  } satisfies PdfOrganizerMessages,
};
