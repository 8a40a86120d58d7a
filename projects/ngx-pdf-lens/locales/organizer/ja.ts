// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfOrganizerMessages } from 'ngx-pdf-lens/organizer';

export const jaOrganizer: PdfLocale = {
  code: 'ja',
  messages: {
    'organizer.actions': 'ページを整理',
    'organizer.moveUp': '上へ移動',
    'organizer.moveDown': '下へ移動',
    'organizer.merge': 'PDF を挿入',
    'organizer.extract': '新しい PDF として保存',
    'organizer.delete': '削除',
    'organizer.undo': '元に戻す',
    'organizer.redo': 'やり直す',
    'organizer.keys': 'Shift またはスペースで複数のページを選択し、Alt と矢印キーで移動します。',
    'organizer.done': '完了しました。{total} ページ中 {page} ページ目です。',
    'organizer.signed': 'ページを変更すると、このファイルの署名は無効になります。',
    'organizer.failed': 'ページは変更されませんでした。',
    'organizer.turnLeft': '左に回転',
    'organizer.turnRight': '右に回転',
    'organizer.duplicate': '複製',
    'organizer.blank': '空白ページを挿入',
    'organizer.pictures': '画像を挿入',
    'organizer.unprotected': 'この文書では、挿入したページはパスワードで保護されません。',
  } satisfies PdfOrganizerMessages,
};
