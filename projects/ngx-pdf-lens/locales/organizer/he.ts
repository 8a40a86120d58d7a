// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfOrganizerMessages } from 'ngx-pdf-lens/organizer';

export const heOrganizer: PdfLocale = {
  code: 'he',
  messages: {
    'organizer.actions': 'סידור עמודים',
    'organizer.moveUp': 'העברה למעלה',
    'organizer.moveDown': 'העברה למטה',
    'organizer.merge': 'הוספת PDF',
    'organizer.extract': 'שמירה כקובץ PDF חדש',
    'organizer.delete': 'מחיקה',
    'organizer.undo': 'ביטול',
    'organizer.redo': 'ביצוע מחדש',
    'organizer.keys': 'מקש Shift או רווח בוחר עמודים נוספים. Alt עם חץ מעביר אותם.',
    'organizer.done': 'בוצע. זהו עמוד {page} מתוך {total}.',
    'organizer.signed': 'שינוי העמודים מבטל את תוקף החתימות של הקובץ.',
    'organizer.failed': 'העמודים לא שונו.',
    'organizer.turnLeft': 'סיבוב שמאלה',
    'organizer.turnRight': 'סיבוב ימינה',
    'organizer.duplicate': 'שכפול',
    'organizer.blank': 'הוספת עמוד ריק',
    'organizer.pictures': 'הוספת תמונות',
    'organizer.unprotected': 'עמודיו לא יהיו מוגנים בסיסמה במסמך זה.',
  } satisfies PdfOrganizerMessages,
};
