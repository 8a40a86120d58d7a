// Model-translated.
import type { PdfLocale } from 'ngx-pdf-lens';
import type { PdfRedactionMessages } from 'ngx-pdf-lens/redaction';

export const esRedaction: PdfLocale = {
  code: 'es',
  messages: {
    'redaction.redact': 'Censurar',
    'redaction.text': 'Marcar texto',
    'redaction.area': 'Marcar un área',
    'redaction.page': 'Marcar esta página',
    'redaction.matches': 'Marcar todas las coincidencias de la búsqueda',
    'redaction.undo': 'Deshacer',
    'redaction.redo': 'Rehacer',
    'redaction.export': 'Exportar las marcas',
    'redaction.patterns': 'Buscar y marcar',
    'redaction.email': 'Correo',
    'redaction.phone': 'Teléfono',
    'redaction.iban': 'IBAN',
    'redaction.card': 'N.º de tarjeta',
    'redaction.none': 'Marque lo que hay que eliminar. Nada cambia hasta que aplique las marcas.',
    'redaction.found': 'Marcados: {count}',
    'redaction.areaMark': 'Área',
    'redaction.pageMark': 'Página entera',
    'redaction.more': 'Mostrar más',
    'redaction.apply': 'Aplicar ({count})',
    'redaction.confirm':
      'El contenido marcado se elimina para siempre, igual que los adjuntos, los scripts y las firmas digitales. No se puede deshacer.',
    'redaction.proceed': 'Eliminar',
    'redaction.working': 'Eliminando y comprobando…',
    'redaction.done': 'Se eliminó el contenido marcado.',
    'redaction.pictures': 'Estas páginas no se pudieron limpiar con exactitud y ahora son imágenes: {pages}',
    'redaction.attachments': 'Adjuntos eliminados: {names}',
    'redaction.fields': 'Campos eliminados: {names}',
    'redaction.annotations': 'Anotaciones y enlaces eliminados: {count}',
    'redaction.scripts': 'Scripts eliminados: {count}',
    'redaction.pending':
      'Las marcas aún no se han aplicado, así que el contenido marcado sigue en el documento.',
    'redaction.anyway': 'Seguir sin eliminar',
    'redaction.failed': 'No se eliminó nada.',
    'redaction.leftover': 'No se pudo eliminar con seguridad el contenido bajo una marca.',
  } satisfies PdfRedactionMessages,
};
