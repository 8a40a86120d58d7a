// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfRedactionMessages } from 'ngx-pdf-lens/redaction';

export const ptRedaction: PdfLocale = {
  code: 'pt',
  messages: {
    'redaction.redact': 'Tarjar',
    'redaction.text': 'Marcar texto',
    'redaction.area': 'Marcar uma área',
    'redaction.page': 'Marcar esta página',
    'redaction.matches': 'Marcar todos os resultados da busca',
    'redaction.undo': 'Desfazer',
    'redaction.redo': 'Refazer',
    'redaction.export': 'Exportar as marcas',
    'redaction.patterns': 'Localizar e marcar',
    'redaction.email': 'E-mail',
    'redaction.phone': 'Telefone',
    'redaction.iban': 'IBAN',
    'redaction.card': 'Nº do cartão',
    'redaction.none': 'Marque o que deve ser removido. Nada muda até você aplicar as marcas.',
    'redaction.found': 'Marcados: {count}',
    'redaction.areaMark': 'Área',
    'redaction.pageMark': 'Página inteira',
    'redaction.more': 'Mostrar mais',
    'redaction.apply': 'Aplicar ({count})',
    'redaction.confirm':
      'O conteúdo marcado é removido para sempre, assim como anexos, scripts e assinaturas digitais. Não é possível desfazer.',
    'redaction.proceed': 'Remover',
    'redaction.working': 'Removendo e verificando…',
    'redaction.done': 'O conteúdo marcado foi removido.',
    'redaction.pictures': 'Estas páginas não puderam ser limpas com exatidão e agora são imagens: {pages}',
    'redaction.attachments': 'Anexos removidos: {names}',
    'redaction.fields': 'Campos removidos: {names}',
    'redaction.annotations': 'Anotações e links removidos: {count}',
    'redaction.scripts': 'Scripts removidos: {count}',
    'redaction.pending':
      'As marcas ainda não foram aplicadas, portanto o conteúdo marcado continua no documento.',
    'redaction.anyway': 'Continuar sem remover',
    'redaction.failed': 'Nada foi removido.',
    'redaction.leftover': 'Não foi possível remover com segurança o conteúdo sob uma marca.',
  } satisfies PdfRedactionMessages,
};
