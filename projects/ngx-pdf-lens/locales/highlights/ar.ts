// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfHighlightMessages } from 'ngx-pdf-lens/highlights';

export const arHighlights: PdfLocale = {
  code: 'ar',
  messages: {
    'highlights.notes': 'الملاحظات',
    'highlights.highlight': 'تمييز',
    'highlights.actions': 'التحديد',
    'highlights.color': 'تمييز باللون {number}',
    'highlights.note': 'ملاحظة',
    'highlights.editNote': 'تعديل الملاحظة',
    'highlights.copy': 'نسخ',
    'highlights.delete': 'حذف',
    'highlights.deleted': 'تم الحذف.',
    'highlights.undo': 'تراجع',
    'highlights.export': 'تصدير بصيغة Markdown',
    'highlights.more': 'عرض المزيد',
    'highlights.unplaced': 'غير موجود في هذا المستند',
    'highlights.none': 'حدّد نصًا لتمييزه أو لإضافة ملاحظة.',
  } satisfies PdfHighlightMessages,
};
