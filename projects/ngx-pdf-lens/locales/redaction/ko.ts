// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfRedactionMessages } from 'ngx-pdf-lens/redaction';

export const koRedaction: PdfLocale = {
  code: 'ko',
  messages: {
    'redaction.redact': '가리기',
    'redaction.text': '텍스트 표시',
    'redaction.area': '영역 표시',
    'redaction.page': '이 페이지 표시',
    'redaction.matches': '검색 결과 모두 표시',
    'redaction.undo': '실행 취소',
    'redaction.redo': '다시 실행',
    'redaction.export': '표시 내보내기',
    'redaction.patterns': '찾아서 표시',
    'redaction.email': '이메일',
    'redaction.phone': '전화번호',
    'redaction.iban': 'IBAN',
    'redaction.card': '카드 번호',
    'redaction.none': '제거할 부분을 표시하세요. 표시를 적용하기 전에는 아무것도 바뀌지 않습니다.',
    'redaction.found': '표시됨: {count}',
    'redaction.areaMark': '영역',
    'redaction.pageMark': '페이지 전체',
    'redaction.more': '더 보기',
    'redaction.apply': '적용 ({count})',
    'redaction.confirm':
      '표시한 내용은 영구히 제거되며, 첨부 파일과 스크립트, 디지털 서명도 함께 제거됩니다. 되돌릴 수 없습니다.',
    'redaction.proceed': '제거',
    'redaction.working': '제거하고 확인하는 중…',
    'redaction.done': '표시한 내용을 제거했습니다.',
    'redaction.pictures': '다음 페이지는 정확히 처리할 수 없어 그림이 되었습니다: {pages}',
    'redaction.attachments': '제거된 첨부 파일: {names}',
    'redaction.fields': '제거된 필드: {names}',
    'redaction.annotations': '제거된 주석과 링크: {count}',
    'redaction.scripts': '제거된 스크립트: {count}',
    'redaction.pending': '표시가 아직 적용되지 않아 표시한 내용이 문서에 남아 있습니다.',
    'redaction.anyway': '제거하지 않고 계속',
    'redaction.failed': '아무것도 제거되지 않았습니다.',
    'redaction.leftover': '표시 아래의 내용을 안전하게 제거할 수 없었습니다.',
  } satisfies PdfRedactionMessages,
};
