export type { PdfOrganizerMessages } from './messages';
export { PdfOrganizer } from './organizer';
export type { PdfMergeOptions, PdfPagesChange } from './page-editor';
