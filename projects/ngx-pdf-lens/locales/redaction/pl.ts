// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfRedactionMessages } from 'ngx-pdf-lens/redaction';

export const plRedaction: PdfLocale = {
  code: 'pl',
  messages: {
    'redaction.redact': 'Anonimizuj',
    'redaction.text': 'Oznacz tekst',
    'redaction.area': 'Oznacz obszar',
    'redaction.page': 'Oznacz tę stronę',
    'redaction.matches': 'Oznacz wszystkie wyniki wyszukiwania',
    'redaction.undo': 'Cofnij',
    'redaction.redo': 'Ponów',
    'redaction.export': 'Eksportuj oznaczenia',
    'redaction.patterns': 'Znajdź i oznacz',
    'redaction.email': 'E-mail',
    'redaction.phone': 'Telefon',
    'redaction.iban': 'IBAN',
    'redaction.card': 'Numer karty',
    'redaction.none':
      'Oznacz to, co ma zostać usunięte. Nic się nie zmieni, dopóki nie zastosujesz oznaczeń.',
    'redaction.found': 'Oznaczono: {count}',
    'redaction.areaMark': 'Obszar',
    'redaction.pageMark': 'Cała strona',
    'redaction.more': 'Pokaż więcej',
    'redaction.apply': 'Zastosuj ({count})',
    'redaction.confirm':
      'Oznaczona treść zostanie trwale usunięta, podobnie jak załączniki, skrypty i podpisy cyfrowe. Nie można tego cofnąć.',
    'redaction.proceed': 'Usuń',
    'redaction.working': 'Usuwanie i sprawdzanie…',
    'redaction.done': 'Oznaczona treść została usunięta.',
    'redaction.pictures': 'Tych stron nie dało się dokładnie oczyścić i są teraz obrazami: {pages}',
    'redaction.attachments': 'Usunięte załączniki: {names}',
    'redaction.fields': 'Usunięte pola: {names}',
    'redaction.annotations': 'Usunięte adnotacje i linki: {count}',
    'redaction.scripts': 'Usunięte skrypty: {count}',
    'redaction.pending':
      'Oznaczenia nie zostały jeszcze zastosowane, więc oznaczona treść nadal jest w dokumencie.',
    'redaction.anyway': 'Kontynuuj bez usuwania',
    'redaction.failed': 'Niczego nie usunięto.',
    'redaction.leftover': 'Nie udało się bezpiecznie usunąć treści pod oznaczeniem.',
  } satisfies PdfRedactionMessages,
};
