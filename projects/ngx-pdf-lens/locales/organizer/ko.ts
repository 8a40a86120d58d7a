// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfOrganizerMessages } from 'ngx-pdf-lens/organizer';

export const koOrganizer: PdfLocale = {
  code: 'ko',
  messages: {
    'organizer.actions': '페이지 정리',
    'organizer.moveUp': '위로 이동',
    'organizer.moveDown': '아래로 이동',
    'organizer.merge': 'PDF 삽입',
    'organizer.extract': '새 PDF로 저장',
    'organizer.delete': '삭제',
    'organizer.undo': '실행 취소',
    'organizer.redo': '다시 실행',
    'organizer.keys': 'Shift 또는 스페이스로 여러 페이지를 선택하고, Alt와 화살표 키로 이동합니다.',
    'organizer.done': '완료했습니다. {total}페이지 중 {page}페이지입니다.',
    'organizer.signed': '페이지를 바꾸면 이 파일의 서명이 무효가 됩니다.',
    'organizer.failed': '페이지가 변경되지 않았습니다.',
    'organizer.turnLeft': '왼쪽으로 회전',
    'organizer.turnRight': '오른쪽으로 회전',
    'organizer.duplicate': '복제',
    'organizer.blank': '빈 페이지 삽입',
    'organizer.pictures': '그림 삽입',
    'organizer.unprotected': '이 문서에서는 삽입한 페이지에 암호가 없습니다.',
  } satisfies PdfOrganizerMessages,
};
