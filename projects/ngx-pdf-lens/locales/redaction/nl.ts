// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfRedactionMessages } from 'ngx-pdf-lens/redaction';

export const nlRedaction: PdfLocale = {
  code: 'nl',
  messages: {
    'redaction.redact': 'Weglakken',
    'redaction.text': 'Tekst markeren',
    'redaction.area': 'Gebied markeren',
    'redaction.page': 'Deze pagina markeren',
    'redaction.matches': 'Alle zoekresultaten markeren',
    'redaction.undo': 'Ongedaan maken',
    'redaction.redo': 'Opnieuw',
    'redaction.export': 'Markeringen exporteren',
    'redaction.patterns': 'Zoeken en markeren',
    'redaction.email': 'E-mail',
    'redaction.phone': 'Telefoon',
    'redaction.iban': 'IBAN',
    'redaction.card': 'Kaartnummer',
    'redaction.none': 'Markeer wat weg moet. Er verandert niets tot u de markeringen toepast.',
    'redaction.found': 'Gemarkeerd: {count}',
    'redaction.areaMark': 'Gebied',
    'redaction.pageMark': 'Hele pagina',
    'redaction.more': 'Meer tonen',
    'redaction.apply': 'Toepassen ({count})',
    'redaction.confirm':
      'De gemarkeerde inhoud wordt voorgoed verwijderd, net als bijlagen, scripts en digitale handtekeningen. Dit kan niet ongedaan worden gemaakt.',
    'redaction.proceed': 'Verwijderen',
    'redaction.working': 'Verwijderen en controleren…',
    'redaction.done': 'De gemarkeerde inhoud is verwijderd.',
    'redaction.pictures':
      'Deze pagina’s konden niet exact worden opgeschoond en zijn nu afbeeldingen: {pages}',
    'redaction.attachments': 'Verwijderde bijlagen: {names}',
    'redaction.fields': 'Verwijderde velden: {names}',
    'redaction.annotations': 'Verwijderde annotaties en links: {count}',
    'redaction.scripts': 'Verwijderde scripts: {count}',
    'redaction.pending':
      'De markeringen zijn nog niet toegepast, dus de gemarkeerde inhoud staat nog in het document.',
    'redaction.anyway': 'Doorgaan zonder verwijderen',
    'redaction.failed': 'Er is niets verwijderd.',
    'redaction.leftover': 'De inhoud onder een markering kon niet veilig worden verwijderd.',
  } satisfies PdfRedactionMessages,
};
