// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfRedactionMessages } from 'ngx-pdf-lens/redaction';

export const arRedaction: PdfLocale = {
  code: 'ar',
  messages: {
    'redaction.redact': 'تنقيح',
    'redaction.text': 'تحديد نص',
    'redaction.area': 'تحديد منطقة',
    'redaction.page': 'تحديد هذه الصفحة',
    'redaction.matches': 'تحديد كل نتائج البحث',
    'redaction.undo': 'تراجع',
    'redaction.redo': 'إعادة',
    'redaction.export': 'تصدير العلامات',
    'redaction.patterns': 'البحث والتحديد',
    'redaction.email': 'البريد الإلكتروني',
    'redaction.phone': 'الهاتف',
    'redaction.iban': 'IBAN',
    'redaction.card': 'رقم البطاقة',
    'redaction.none': 'حدّد ما يجب إزالته. لن يتغير شيء حتى تطبّق العلامات.',
    'redaction.found': 'المحدد: {count}',
    'redaction.areaMark': 'منطقة',
    'redaction.pageMark': 'الصفحة كاملة',
    'redaction.more': 'عرض المزيد',
    'redaction.apply': 'تطبيق ({count})',
    'redaction.confirm':
      'سيُزال المحتوى المحدد نهائيًا، وكذلك المرفقات والبرامج النصية والتوقيعات الرقمية. لا يمكن التراجع عن ذلك.',
    'redaction.proceed': 'إزالة',
    'redaction.working': 'جارٍ الإزالة والتحقق…',
    'redaction.done': 'أُزيل المحتوى المحدد.',
    'redaction.pictures': 'تعذّر تنظيف هذه الصفحات بدقة، وأصبحت صورًا: {pages}',
    'redaction.attachments': 'المرفقات المُزالة: {names}',
    'redaction.fields': 'الحقول المُزالة: {names}',
    'redaction.annotations': 'التعليقات والروابط المُزالة: {count}',
    'redaction.scripts': 'البرامج النصية المُزالة: {count}',
    'redaction.pending': 'لم تُطبَّق العلامات بعد، ولذلك ما زال المحتوى المحدد في المستند.',
    'redaction.anyway': 'المتابعة دون إزالة',
    'redaction.failed': 'لم يُزَل شيء.',
    'redaction.leftover': 'تعذّرت إزالة المحتوى تحت إحدى العلامات بأمان.',
  } satisfies PdfRedactionMessages,
};
