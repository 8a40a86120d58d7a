// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfHighlightMessages } from 'ngx-pdf-lens/highlights';

export const ruHighlights: PdfLocale = {
  code: 'ru',
  messages: {
    'highlights.notes': 'Заметки',
    'highlights.highlight': 'Выделение',
    'highlights.actions': 'Выбранный фрагмент',
    'highlights.color': 'Выделить цветом {number}',
    'highlights.note': 'Заметка',
    'highlights.editNote': 'Изменить заметку',
    'highlights.copy': 'Копировать',
    'highlights.delete': 'Удалить',
    'highlights.deleted': 'Удалено.',
    'highlights.undo': 'Отменить',
    'highlights.export': 'Экспорт в Markdown',
    'highlights.more': 'Показать ещё',
    'highlights.unplaced': 'Не найдено в документе',
    'highlights.none': 'Выберите текст, чтобы выделить его или добавить заметку.',
  } satisfies PdfHighlightMessages,
};
