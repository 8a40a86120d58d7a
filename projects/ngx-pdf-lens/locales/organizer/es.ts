// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfOrganizerMessages } from 'ngx-pdf-lens/organizer';

export const esOrganizer: PdfLocale = {
  code: 'es',
  messages: {
    'organizer.actions': 'Organizar páginas',
    'organizer.moveUp': 'Subir',
    'organizer.moveDown': 'Bajar',
    'organizer.merge': 'Insertar un PDF',
    'organizer.extract': 'Guardar como PDF nuevo',
    'organizer.delete': 'Eliminar',
    'organizer.undo': 'Deshacer',
    'organizer.redo': 'Rehacer',
    'organizer.keys': 'Mayús o Espacio selecciona más páginas. Alt con una flecha las mueve.',
    'organizer.done': 'Hecho. Esta es la página {page} de {total}.',
    'organizer.signed': 'Al cambiar las páginas, las firmas de este archivo dejan de ser válidas.',
    'organizer.failed': 'Las páginas no se han cambiado.',
    'organizer.turnLeft': 'Girar a la izquierda',
    'organizer.turnRight': 'Girar a la derecha',
    'organizer.duplicate': 'Duplicar',
    'organizer.blank': 'Insertar una página en blanco',
    'organizer.pictures': 'Insertar imágenes',
    'organizer.unprotected': 'Sus páginas no tendrán contraseña en este documento.',
  } satisfies PdfOrganizerMessages,
};
