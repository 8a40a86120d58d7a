// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfHighlightMessages } from 'ngx-pdf-lens/highlights';

export const zhHighlights: PdfLocale = {
  code: 'zh',
  messages: {
    'highlights.notes': '笔记',
    'highlights.highlight': '高亮',
    'highlights.actions': '所选内容',
    'highlights.color': '用颜色 {number} 高亮',
    'highlights.note': '笔记',
    'highlights.editNote': '编辑笔记',
    'highlights.copy': '复制',
    'highlights.delete': '删除',
    'highlights.deleted': '已删除。',
    'highlights.undo': '撤销',
    'highlights.export': '导出为 Markdown',
    'highlights.more': '显示更多',
    'highlights.unplaced': '未在文档中找到',
    'highlights.none': '选择文字即可高亮或添加笔记。',
  } satisfies PdfHighlightMessages,
};
