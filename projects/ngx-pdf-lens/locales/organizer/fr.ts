// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfOrganizerMessages } from 'ngx-pdf-lens/organizer';

export const frOrganizer: PdfLocale = {
  code: 'fr',
  messages: {
    'organizer.actions': 'Organiser les pages',
    'organizer.moveUp': 'Monter',
    'organizer.moveDown': 'Descendre',
    'organizer.merge': 'Insérer un PDF',
    'organizer.extract': 'Enregistrer dans un nouveau PDF',
    'organizer.delete': 'Supprimer',
    'organizer.undo': 'Annuler',
    'organizer.redo': 'Rétablir',
    'organizer.keys': 'Maj ou Espace sélectionne d’autres pages. Alt avec une flèche les déplace.',
    'organizer.done': 'Terminé. Voici la page {page} sur {total}.',
    'organizer.losses':
      'Modifier les pages supprime les calques et les scripts de ce fichier, et invalide ses signatures.',
    'organizer.failed': 'Les pages n’ont pas été modifiées.',
  } satisfies PdfOrganizerMessages,
};
