// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfRedactionMessages } from 'ngx-pdf-lens/redaction';

export const itRedaction: PdfLocale = {
  code: 'it',
  messages: {
    'redaction.redact': 'Oscura',
    'redaction.text': 'Segna testo',
    'redaction.area': 'Segna un’area',
    'redaction.page': 'Segna questa pagina',
    'redaction.matches': 'Segna tutti i risultati della ricerca',
    'redaction.undo': 'Annulla',
    'redaction.redo': 'Ripeti',
    'redaction.export': 'Esporta i segni',
    'redaction.patterns': 'Trova e segna',
    'redaction.email': 'E-mail',
    'redaction.phone': 'Telefono',
    'redaction.iban': 'IBAN',
    'redaction.card': 'N. di carta',
    'redaction.none': 'Segna ciò che va rimosso. Non cambia nulla finché non applichi i segni.',
    'redaction.found': 'Segnati: {count}',
    'redaction.areaMark': 'Area',
    'redaction.pageMark': 'Pagina intera',
    'redaction.more': 'Mostra altri',
    'redaction.apply': 'Applica ({count})',
    'redaction.confirm':
      'Il contenuto segnato viene rimosso per sempre, come pure allegati, script e firme digitali. Non si può annullare.',
    'redaction.proceed': 'Rimuovi',
    'redaction.working': 'Rimozione e verifica…',
    'redaction.done': 'Il contenuto segnato è stato rimosso.',
    'redaction.pictures':
      'Queste pagine non si sono potute ripulire con esattezza e ora sono immagini: {pages}',
    'redaction.attachments': 'Allegati rimossi: {names}',
    'redaction.fields': 'Campi rimossi: {names}',
    'redaction.annotations': 'Annotazioni e link rimossi: {count}',
    'redaction.scripts': 'Script rimossi: {count}',
    'redaction.pending':
      'I segni non sono ancora applicati, quindi il contenuto segnato è ancora nel documento.',
    'redaction.anyway': 'Continua senza rimuovere',
    'redaction.failed': 'Non è stato rimosso nulla.',
    'redaction.leftover': 'Non è stato possibile rimuovere in sicurezza il contenuto sotto un segno.',
  } satisfies PdfRedactionMessages,
};
