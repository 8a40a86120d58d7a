// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfHighlightMessages } from 'ngx-pdf-lens/highlights';

export const heHighlights: PdfLocale = {
  code: 'he',
  messages: {
    'highlights.notes': 'הערות',
    'highlights.highlight': 'הדגשה',
    'highlights.actions': 'בחירה',
    'highlights.color': 'הדגשה בצבע {number}',
    'highlights.note': 'הערה',
    'highlights.editNote': 'עריכת ההערה',
    'highlights.copy': 'העתקה',
    'highlights.delete': 'מחיקה',
    'highlights.deleted': 'נמחק.',
    'highlights.undo': 'ביטול',
    'highlights.export': 'ייצוא כ־Markdown',
    'highlights.more': 'הצגת עוד',
    'highlights.unplaced': 'לא נמצא במסמך',
    'highlights.none': 'בחרו טקסט כדי להדגיש אותו או להוסיף הערה.',
  } satisfies PdfHighlightMessages,
};
