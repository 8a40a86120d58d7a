// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfOrganizerMessages } from 'ngx-pdf-lens/organizer';

export const itOrganizer: PdfLocale = {
  code: 'it',
  messages: {
    'organizer.actions': 'Organizza le pagine',
    'organizer.moveUp': 'Sposta su',
    'organizer.moveDown': 'Sposta giù',
    'organizer.merge': 'Inserisci un PDF',
    'organizer.extract': 'Salva come nuovo PDF',
    'organizer.delete': 'Elimina',
    'organizer.undo': 'Annulla',
    'organizer.redo': 'Ripeti',
    'organizer.keys': 'Maiusc o Spazio seleziona altre pagine. Alt con una freccia le sposta.',
    'organizer.done': 'Fatto. Questa è la pagina {page} di {total}.',
    'organizer.signed': 'Modificando le pagine, le firme del file non sono più valide.',
    'organizer.failed': 'Le pagine non sono state modificate.',
    'organizer.turnLeft': 'Ruota a sinistra',
    'organizer.turnRight': 'Ruota a destra',
    'organizer.duplicate': 'Duplica',
    'organizer.blank': 'Inserisci una pagina vuota',
    'organizer.pictures': 'Inserisci immagini',
    'organizer.unprotected': 'In questo documento le sue pagine non avranno password.',
  } satisfies PdfOrganizerMessages,
};
