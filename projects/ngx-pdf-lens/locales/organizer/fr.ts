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
    'organizer.signed': 'Modifier les pages invalide les signatures de ce fichier.',
    'organizer.failed': 'Les pages n’ont pas été modifiées.',
    'organizer.turnLeft': 'Tourner à gauche',
    'organizer.turnRight': 'Tourner à droite',
    'organizer.duplicate': 'Dupliquer',
    'organizer.blank': 'Insérer une page vierge',
    'organizer.pictures': 'Insérer des images',
    'organizer.unprotected': 'Ses pages n’auront pas de mot de passe dans ce document.',
  } satisfies PdfOrganizerMessages,
};
