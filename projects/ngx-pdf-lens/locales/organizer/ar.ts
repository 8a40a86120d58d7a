// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfOrganizerMessages } from 'ngx-pdf-lens/organizer';

export const arOrganizer: PdfLocale = {
  code: 'ar',
  messages: {
    'organizer.actions': 'تنظيم الصفحات',
    'organizer.moveUp': 'نقل لأعلى',
    'organizer.moveDown': 'نقل لأسفل',
    'organizer.merge': 'إدراج ملف PDF',
    'organizer.extract': 'حفظ كملف PDF جديد',
    'organizer.delete': 'حذف',
    'organizer.undo': 'تراجع',
    'organizer.redo': 'إعادة',
    'organizer.keys': 'يحدد Shift أو مفتاح المسافة صفحات أخرى، وينقلها Alt مع سهم.',
    'organizer.done': 'تم. هذه الصفحة {page} من {total}.',
    'organizer.signed': 'يؤدي تغيير الصفحات إلى إبطال توقيعات هذا الملف.',
    'organizer.failed': 'لم تتغير الصفحات.',
    'organizer.turnLeft': 'تدوير إلى اليسار',
    'organizer.turnRight': 'تدوير إلى اليمين',
    'organizer.duplicate': 'تكرار',
    'organizer.blank': 'إدراج صفحة فارغة',
    'organizer.pictures': 'إدراج صور',
    'organizer.unprotected': 'لن تكون صفحاته محمية بكلمة مرور في هذا المستند.',
  } satisfies PdfOrganizerMessages,
};
