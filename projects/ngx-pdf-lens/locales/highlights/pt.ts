// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfHighlightMessages } from 'ngx-pdf-lens/highlights';

export const ptHighlights: PdfLocale = {
  code: 'pt',
  messages: {
    'highlights.notes': 'Notas',
    'highlights.highlight': 'Destaque',
    'highlights.actions': 'Seleção',
    'highlights.color': 'Destacar com a cor {number}',
    'highlights.note': 'Nota',
    'highlights.editNote': 'Editar a nota',
    'highlights.copy': 'Copiar',
    'highlights.delete': 'Excluir',
    'highlights.deleted': 'Excluído.',
    'highlights.undo': 'Desfazer',
    'highlights.export': 'Exportar como Markdown',
    'highlights.more': 'Mostrar mais',
    'highlights.unplaced': 'Não encontrado no documento',
    'highlights.none': 'Selecione um texto para destacá-lo ou adicionar uma nota.',
  } satisfies PdfHighlightMessages,
};
