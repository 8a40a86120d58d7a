export type { PdfOrganizerMessages } from './messages';
export { PdfOrganizer } from './organizer';
export type { PdfBlankPageOptions, PdfMergeOptions, PdfOrganizerChange } from './page-editor';
