// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfOrganizerMessages } from 'ngx-pdf-lens/organizer';

export const deOrganizer: PdfLocale = {
  code: 'de',
  messages: {
    'organizer.actions': 'Seiten ordnen',
    'organizer.moveUp': 'Nach oben',
    'organizer.moveDown': 'Nach unten',
    'organizer.merge': 'PDF einfügen',
    'organizer.extract': 'Als neues PDF speichern',
    'organizer.delete': 'Löschen',
    'organizer.undo': 'Rückgängig',
    'organizer.redo': 'Wiederholen',
    'organizer.keys':
      'Umschalt- oder Leertaste wählt weitere Seiten aus. Alt mit einer Pfeiltaste verschiebt sie.',
    'organizer.done': 'Fertig. Dies ist Seite {page} von {total}.',
    'organizer.signed': 'Wenn Sie die Seiten ändern, werden die Signaturen dieser Datei ungültig.',
    'organizer.failed': 'Die Seiten wurden nicht geändert.',
    'organizer.turnLeft': 'Nach links drehen',
    'organizer.turnRight': 'Nach rechts drehen',
    'organizer.duplicate': 'Duplizieren',
    'organizer.blank': 'Leere Seite einfügen',
    'organizer.pictures': 'Bilder einfügen',
    'organizer.unprotected': 'Die Seiten haben in diesem Dokument kein Passwort mehr.',
  } satisfies PdfOrganizerMessages,
};
