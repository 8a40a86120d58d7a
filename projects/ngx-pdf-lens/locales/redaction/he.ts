// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfRedactionMessages } from 'ngx-pdf-lens/redaction';

export const heRedaction: PdfLocale = {
  code: 'he',
  messages: {
    'redaction.redact': 'השחרה',
    'redaction.text': 'סימון טקסט',
    'redaction.area': 'סימון אזור',
    'redaction.page': 'סימון העמוד הזה',
    'redaction.matches': 'סימון כל תוצאות החיפוש',
    'redaction.undo': 'ביטול',
    'redaction.redo': 'ביצוע מחדש',
    'redaction.export': 'ייצוא הסימונים',
    'redaction.patterns': 'חיפוש וסימון',
    'redaction.email': 'דוא״ל',
    'redaction.phone': 'טלפון',
    'redaction.iban': 'IBAN',
    'redaction.card': 'מספר כרטיס',
    'redaction.none': 'יש לסמן את מה שצריך להסיר. דבר לא משתנה עד להחלת הסימונים.',
    'redaction.found': 'סומנו: {count}',
    'redaction.areaMark': 'אזור',
    'redaction.pageMark': 'עמוד שלם',
    'redaction.more': 'הצגת עוד',
    'redaction.apply': 'החלה ({count})',
    'redaction.confirm':
      'התוכן המסומן יוסר לצמיתות, וכך גם קבצים מצורפים, סקריפטים וחתימות דיגיטליות. אי אפשר לבטל זאת.',
    'redaction.proceed': 'הסרה',
    'redaction.working': 'מתבצעות הסרה ובדיקה…',
    'redaction.done': 'התוכן המסומן הוסר.',
    'redaction.pictures': 'לא ניתן היה לנקות עמודים אלה במדויק, והם כעת תמונות: {pages}',
    'redaction.attachments': 'קבצים מצורפים שהוסרו: {names}',
    'redaction.fields': 'שדות שהוסרו: {names}',
    'redaction.annotations': 'הערות וקישורים שהוסרו: {count}',
    'redaction.scripts': 'סקריפטים שהוסרו: {count}',
    'redaction.pending': 'הסימונים עדיין לא הוחלו, ולכן התוכן המסומן עדיין במסמך.',
    'redaction.anyway': 'המשך בלי להסיר',
    'redaction.failed': 'דבר לא הוסר.',
    'redaction.leftover': 'לא ניתן היה להסיר בבטחה את התוכן שמתחת לסימון.',
  } satisfies PdfRedactionMessages,
};
