// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfRedactionMessages } from 'ngx-pdf-lens/redaction';

export const jaRedaction: PdfLocale = {
  code: 'ja',
  messages: {
    'redaction.redact': '墨消し',
    'redaction.text': 'テキストをマーク',
    'redaction.area': '範囲をマーク',
    'redaction.page': 'このページをマーク',
    'redaction.matches': '検索結果をすべてマーク',
    'redaction.undo': '元に戻す',
    'redaction.redo': 'やり直す',
    'redaction.export': 'マークを書き出す',
    'redaction.patterns': '検索してマーク',
    'redaction.email': 'メール',
    'redaction.phone': '電話番号',
    'redaction.iban': 'IBAN',
    'redaction.card': 'カード番号',
    'redaction.none': '削除する箇所をマークしてください。マークを適用するまで文書は変わりません。',
    'redaction.found': 'マーク数: {count}',
    'redaction.areaMark': '範囲',
    'redaction.pageMark': 'ページ全体',
    'redaction.more': 'さらに表示',
    'redaction.apply': '適用 ({count})',
    'redaction.confirm':
      'マークした内容は完全に削除されます。添付ファイル、スクリプト、電子署名も削除されます。元に戻すことはできません。',
    'redaction.proceed': '削除',
    'redaction.working': '削除して確認しています…',
    'redaction.done': 'マークした内容を削除しました。',
    'redaction.pictures': '次のページは正確に処理できなかったため、画像になりました: {pages}',
    'redaction.attachments': '削除した添付ファイル: {names}',
    'redaction.fields': '削除したフィールド: {names}',
    'redaction.annotations': '削除した注釈とリンク: {count}',
    'redaction.scripts': '削除したスクリプト: {count}',
    'redaction.pending': 'マークはまだ適用されていないため、マークした内容は文書に残っています。',
    'redaction.anyway': '削除せずに続行',
    'redaction.failed': '何も削除されていません。',
    'redaction.leftover': 'マークの下の内容を安全に削除できませんでした。',
  } satisfies PdfRedactionMessages,
};
