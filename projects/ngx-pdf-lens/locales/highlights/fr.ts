// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfHighlightMessages } from 'ngx-pdf-lens/highlights';

export const frHighlights: PdfLocale = {
  code: 'fr',
  messages: {
    'highlights.notes': 'Notes',
    'highlights.highlight': 'Surlignage',
    'highlights.actions': 'Sélection',
    'highlights.color': 'Surligner avec la couleur {number}',
    'highlights.note': 'Note',
    'highlights.editNote': 'Modifier la note',
    'highlights.copy': 'Copier',
    'highlights.delete': 'Supprimer',
    'highlights.deleted': 'Supprimé.',
    'highlights.undo': 'Annuler',
    'highlights.export': 'Exporter en Markdown',
    'highlights.more': 'Afficher plus',
    'highlights.unplaced': 'Introuvable dans le document',
    'highlights.none': 'Sélectionnez du texte pour le surligner ou ajouter une note.',
  } satisfies PdfHighlightMessages,
};
