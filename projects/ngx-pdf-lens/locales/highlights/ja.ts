// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfHighlightMessages } from 'ngx-pdf-lens/highlights';

export const jaHighlights: PdfLocale = {
  code: 'ja',
  messages: {
    'highlights.notes': 'メモ',
    'highlights.highlight': 'ハイライト',
    'highlights.actions': '選択範囲',
    'highlights.color': '色 {number} でハイライト',
    'highlights.note': 'メモ',
    'highlights.editNote': 'メモを編集',
    'highlights.copy': 'コピー',
    'highlights.delete': '削除',
    'highlights.deleted': '削除しました。',
    'highlights.undo': '元に戻す',
    'highlights.export': 'Markdown で書き出す',
    'highlights.more': 'さらに表示',
    'highlights.unplaced': '文書内に見つかりません',
    'highlights.none': 'テキストを選択すると、ハイライトやメモを追加できます。',
  } satisfies PdfHighlightMessages,
};
