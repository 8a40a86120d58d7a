// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfOrganizerMessages } from 'ngx-pdf-lens/organizer';

export const zhOrganizer: PdfLocale = {
  code: 'zh',
  messages: {
    'organizer.actions': '整理页面',
    'organizer.moveUp': '上移',
    'organizer.moveDown': '下移',
    'organizer.merge': '插入 PDF',
    'organizer.extract': '另存为新的 PDF',
    'organizer.delete': '删除',
    'organizer.undo': '撤销',
    'organizer.redo': '重做',
    'organizer.keys': '按 Shift 或空格键可选择多个页面，按 Alt 加方向键可移动它们。',
    'organizer.done': '已完成。当前是第 {page} 页，共 {total} 页。',
    'organizer.signed': '更改页面会使此文件的签名失效。',
    'organizer.failed': '页面未更改。',
    'organizer.turnLeft': '向左旋转',
    'organizer.turnRight': '向右旋转',
    'organizer.duplicate': '复制页面',
    'organizer.blank': '插入空白页',
    'organizer.pictures': '插入图片',
    'organizer.unprotected': '其页面在本文档中将不受密码保护。',
  } satisfies PdfOrganizerMessages,
};
