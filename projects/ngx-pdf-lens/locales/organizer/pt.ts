// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfOrganizerMessages } from 'ngx-pdf-lens/organizer';

export const ptOrganizer: PdfLocale = {
  code: 'pt',
  messages: {
    'organizer.actions': 'Organizar páginas',
    'organizer.moveUp': 'Mover para cima',
    'organizer.moveDown': 'Mover para baixo',
    'organizer.merge': 'Inserir um PDF',
    'organizer.extract': 'Salvar como novo PDF',
    'organizer.delete': 'Excluir',
    'organizer.undo': 'Desfazer',
    'organizer.redo': 'Refazer',
    'organizer.keys': 'Shift ou Espaço seleciona mais páginas. Alt com uma seta as move.',
    'organizer.done': 'Pronto. Esta é a página {page} de {total}.',
    'organizer.signed': 'Alterar as páginas invalida as assinaturas deste arquivo.',
    'organizer.failed': 'As páginas não foram alteradas.',
    'organizer.turnLeft': 'Girar para a esquerda',
    'organizer.turnRight': 'Girar para a direita',
    'organizer.duplicate': 'Duplicar',
    'organizer.blank': 'Inserir uma página em branco',
    'organizer.pictures': 'Inserir imagens',
    'organizer.unprotected': 'As páginas não terão senha neste documento.',
  } satisfies PdfOrganizerMessages,
};
