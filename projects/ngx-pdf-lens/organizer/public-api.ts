export type { PdfOrganizerMessages } from './messages';
export { PdfOrganizer } from './organizer';
export type { PdfMergeOptions, PdfOrganizerChange } from './page-editor';
