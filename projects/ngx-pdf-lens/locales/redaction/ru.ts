// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfRedactionMessages } from 'ngx-pdf-lens/redaction';

export const ruRedaction: PdfLocale = {
  code: 'ru',
  messages: {
    'redaction.redact': 'Вымарать',
    'redaction.text': 'Отметить текст',
    'redaction.area': 'Отметить область',
    'redaction.page': 'Отметить эту страницу',
    'redaction.matches': 'Отметить все результаты поиска',
    'redaction.undo': 'Отменить',
    'redaction.redo': 'Повторить',
    'redaction.export': 'Экспортировать отметки',
    'redaction.patterns': 'Найти и отметить',
    'redaction.email': 'Эл. почта',
    'redaction.phone': 'Телефон',
    'redaction.iban': 'IBAN',
    'redaction.card': 'Номер карты',
    'redaction.none': 'Отметьте то, что нужно удалить. Пока вы не примените отметки, ничего не изменится.',
    'redaction.found': 'Отмечено: {count}',
    'redaction.areaMark': 'Область',
    'redaction.pageMark': 'Вся страница',
    'redaction.more': 'Показать ещё',
    'redaction.apply': 'Применить ({count})',
    'redaction.confirm':
      'Отмеченное содержимое будет удалено навсегда, как и вложения, сценарии и цифровые подписи. Отменить это нельзя.',
    'redaction.proceed': 'Удалить',
    'redaction.working': 'Удаление и проверка…',
    'redaction.done': 'Отмеченное содержимое удалено.',
    'redaction.pictures': 'Эти страницы не удалось очистить точно, и они стали изображениями: {pages}',
    'redaction.attachments': 'Удалённые вложения: {names}',
    'redaction.fields': 'Удалённые поля: {names}',
    'redaction.annotations': 'Удалено аннотаций и ссылок: {count}',
    'redaction.scripts': 'Удалено сценариев: {count}',
    'redaction.pending': 'Отметки ещё не применены, поэтому отмеченное содержимое остаётся в документе.',
    'redaction.anyway': 'Продолжить без удаления',
    'redaction.failed': 'Ничего не удалено.',
    'redaction.leftover': 'Содержимое под отметкой не удалось надёжно удалить.',
  } satisfies PdfRedactionMessages,
};
