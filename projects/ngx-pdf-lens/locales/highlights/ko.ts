// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfHighlightMessages } from 'ngx-pdf-lens/highlights';

export const koHighlights: PdfLocale = {
  code: 'ko',
  messages: {
    'highlights.notes': '메모',
    'highlights.highlight': '강조 표시',
    'highlights.actions': '선택 영역',
    'highlights.color': '{number}번 색으로 강조',
    'highlights.note': '메모',
    'highlights.editNote': '메모 편집',
    'highlights.copy': '복사',
    'highlights.delete': '삭제',
    'highlights.deleted': '삭제했습니다.',
    'highlights.undo': '실행 취소',
    'highlights.export': 'Markdown으로 내보내기',
    'highlights.more': '더 보기',
    'highlights.unplaced': '문서에서 찾을 수 없음',
    'highlights.none': '텍스트를 선택하여 강조하거나 메모를 추가하세요.',
  } satisfies PdfHighlightMessages,
};
