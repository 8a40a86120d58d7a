// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfRedactionMessages } from 'ngx-pdf-lens/redaction';

export const frRedaction: PdfLocale = {
  code: 'fr',
  messages: {
    'redaction.redact': 'Caviarder',
    'redaction.text': 'Marquer du texte',
    'redaction.area': 'Marquer une zone',
    'redaction.page': 'Marquer cette page',
    'redaction.matches': 'Marquer tous les résultats de la recherche',
    'redaction.undo': 'Annuler',
    'redaction.redo': 'Rétablir',
    'redaction.export': 'Exporter les marques',
    'redaction.patterns': 'Rechercher et marquer',
    'redaction.email': 'E-mail',
    'redaction.phone': 'Téléphone',
    'redaction.iban': 'IBAN',
    'redaction.card': 'N° de carte',
    'redaction.none':
      'Marquez ce qui doit être supprimé. Rien ne change tant que vous n’appliquez pas les marques.',
    'redaction.found': 'Marqués : {count}',
    'redaction.areaMark': 'Zone',
    'redaction.pageMark': 'Page entière',
    'redaction.more': 'Afficher plus',
    'redaction.apply': 'Appliquer ({count})',
    'redaction.confirm':
      'Le contenu marqué est supprimé définitivement, de même que les pièces jointes, les scripts et les signatures numériques. Cette action est irréversible.',
    'redaction.proceed': 'Supprimer',
    'redaction.working': 'Suppression et vérification…',
    'redaction.done': 'Le contenu marqué a été supprimé.',
    'redaction.pictures':
      'Ces pages n’ont pas pu être nettoyées avec exactitude et sont désormais des images : {pages}',
    'redaction.attachments': 'Pièces jointes supprimées : {names}',
    'redaction.fields': 'Champs supprimés : {names}',
    'redaction.annotations': 'Annotations et liens supprimés : {count}',
    'redaction.scripts': 'Scripts supprimés : {count}',
    'redaction.pending':
      'Les marques ne sont pas encore appliquées : le contenu marqué figure toujours dans le document.',
    'redaction.anyway': 'Continuer sans supprimer',
    'redaction.failed': 'Rien n’a été supprimé.',
    'redaction.leftover': 'Le contenu sous une marque n’a pas pu être supprimé de façon sûre.',
  } satisfies PdfRedactionMessages,
};
