// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfOrganizerMessages } from 'ngx-pdf-lens/organizer';

export const ruOrganizer: PdfLocale = {
  code: 'ru',
  messages: {
    'organizer.actions': 'Упорядочить страницы',
    'organizer.moveUp': 'Переместить вверх',
    'organizer.moveDown': 'Переместить вниз',
    'organizer.merge': 'Вставить PDF',
    'organizer.extract': 'Сохранить как новый PDF',
    'organizer.delete': 'Удалить',
    'organizer.undo': 'Отменить',
    'organizer.redo': 'Повторить',
    'organizer.keys': 'Shift или пробел выделяет несколько страниц. Alt со стрелкой перемещает их.',
    'organizer.done': 'Готово. Это страница {page} из {total}.',
    'organizer.signed': 'При изменении страниц подписи этого файла теряют силу.',
    'organizer.failed': 'Страницы не изменены.',
    'organizer.turnLeft': 'Повернуть влево',
    'organizer.turnRight': 'Повернуть вправо',
    'organizer.duplicate': 'Дублировать',
    'organizer.blank': 'Вставить пустую страницу',
    'organizer.pictures': 'Вставить изображения',
    'organizer.unprotected': 'В этом документе его страницы не будут защищены паролем.',
  } satisfies PdfOrganizerMessages,
};
