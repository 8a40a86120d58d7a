// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfOrganizerMessages } from 'ngx-pdf-lens/organizer';

export const nlOrganizer: PdfLocale = {
  code: 'nl',
  messages: {
    'organizer.actions': 'Pagina’s ordenen',
    'organizer.moveUp': 'Omhoog',
    'organizer.moveDown': 'Omlaag',
    'organizer.merge': 'Een pdf invoegen',
    'organizer.extract': 'Opslaan als nieuwe pdf',
    'organizer.delete': 'Verwijderen',
    'organizer.undo': 'Ongedaan maken',
    'organizer.redo': 'Opnieuw',
    'organizer.keys': 'Shift of de spatiebalk selecteert meer pagina’s. Alt met een pijltoets verplaatst ze.',
    'organizer.done': 'Klaar. Dit is pagina {page} van {total}.',
    'organizer.signed': 'Bij het wijzigen van de pagina’s worden de handtekeningen van dit bestand ongeldig.',
    'organizer.failed': 'De pagina’s zijn niet gewijzigd.',
    'organizer.turnLeft': 'Linksom draaien',
    'organizer.turnRight': 'Rechtsom draaien',
    'organizer.duplicate': 'Dupliceren',
    'organizer.blank': 'Lege pagina invoegen',
    'organizer.pictures': 'Afbeeldingen invoegen',
    'organizer.unprotected': 'De pagina’s hebben in dit document geen wachtwoord.',
  } satisfies PdfOrganizerMessages,
};
