// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfRedactionMessages } from 'ngx-pdf-lens/redaction';

export const deRedaction: PdfLocale = {
  code: 'de',
  messages: {
    'redaction.redact': 'Schwärzen',
    'redaction.text': 'Text markieren',
    'redaction.area': 'Bereich markieren',
    'redaction.page': 'Diese Seite markieren',
    'redaction.matches': 'Alle Treffer der Suche markieren',
    'redaction.undo': 'Rückgängig',
    'redaction.redo': 'Wiederholen',
    'redaction.export': 'Markierungen exportieren',
    'redaction.patterns': 'Suchen und markieren',
    'redaction.email': 'E-Mail',
    'redaction.phone': 'Telefon',
    'redaction.iban': 'IBAN',
    'redaction.card': 'Kartennummer',
    'redaction.none':
      'Markieren Sie, was entfernt werden soll. Bis Sie die Markierungen anwenden, ändert sich nichts.',
    'redaction.found': 'Markiert: {count}',
    'redaction.areaMark': 'Bereich',
    'redaction.pageMark': 'Ganze Seite',
    'redaction.more': 'Mehr anzeigen',
    'redaction.apply': 'Anwenden ({count})',
    'redaction.confirm':
      'Der markierte Inhalt wird endgültig entfernt, ebenso Anhänge, Skripte und digitale Signaturen. Das lässt sich nicht rückgängig machen.',
    'redaction.proceed': 'Entfernen',
    'redaction.working': 'Wird entfernt und geprüft …',
    'redaction.done': 'Der markierte Inhalt wurde entfernt.',
    'redaction.pictures': 'Diese Seiten ließen sich nicht exakt bereinigen und sind jetzt Bilder: {pages}',
    'redaction.attachments': 'Entfernte Anhänge: {names}',
    'redaction.fields': 'Entfernte Felder: {names}',
    'redaction.annotations': 'Entfernte Anmerkungen und Links: {count}',
    'redaction.scripts': 'Entfernte Skripte: {count}',
    'redaction.pending':
      'Die Markierungen sind noch nicht angewendet. Der markierte Inhalt steht noch im Dokument.',
    'redaction.anyway': 'Ohne Entfernen fortfahren',
    'redaction.failed': 'Es wurde nichts entfernt.',
    'redaction.leftover': 'Der Inhalt unter einer Markierung ließ sich nicht sicher entfernen.',
  } satisfies PdfRedactionMessages,
};
