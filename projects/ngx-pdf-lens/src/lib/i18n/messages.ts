/** One text per plural category of the language. `{count}` picks the form. */
export type PdfPluralMessage = { other: string } & Partial<Record<Intl.LDMLPluralRule, string>>;

/** A text in which `{name}` stands for a value. */
export type PdfMessage = string | PdfPluralMessage;

export const ENGLISH = {
  toolbar: 'PDF toolbar',
  toggleSidebar: 'Sidebar',
  find: 'Find in document',
  firstPage: 'First page',
  previousPage: 'Previous page',
  pageNumber: 'Page',
  nextPage: 'Next page',
  lastPage: 'Last page',
  ofPages: 'of {total}',
  pageOfPages: '({page} of {total})',
  zoomOut: 'Zoom out',
  zoomIn: 'Zoom in',
  zoomDropdown: 'Zoom',
  zoomAuto: 'Automatic',
  zoomPageWidth: 'Page width',
  zoomPageFit: 'Whole page',
  zoomPageActual: 'Actual size',
  goBack: 'Back',
  goForward: 'Forward',
  rotateCw: 'Rotate right',
  rotateCcw: 'Rotate left',
  selectTool: 'Select text',
  handTool: 'Move by dragging',
  scrollMode: 'Layout',
  scrollVertical: 'Vertical',
  scrollHorizontal: 'Horizontal',
  scrollWrapped: 'Wrapped',
  scrollPage: 'Single page',
  scrollBook: 'Book',
  scrollInfinite: 'Full length',
  spreadMode: 'Facing pages',
  spreadNone: 'Off',
  spreadOdd: 'Odd first',
  spreadEven: 'Even first',
  presentationMode: 'Present',
  openFile: 'Open file',
  print: 'Print',
  download: 'Download',
  documentProperties: 'Document properties',
  secondaryToolbar: 'More tools',

  pages: 'Document pages',
  pageLandmark: 'Page {page}',
  pageAnnouncement: 'Page {page} of {total}',
  annotationType: '{type} annotation',
  loading: 'Loading the document',
  empty: 'No document is open.',
  dropToOpen: 'Drop the PDF to open it',

  sidebar: 'Document navigation',
  resizeSidebar: 'Sidebar width',
  thumbnails: 'Thumbnails',
  outline: 'Outline',
  attachments: 'Attachments',
  layers: 'Layers',
  findResults: 'Search results',
  saveAttachment: 'Download {name}',
  untitled: 'Untitled',

  findInput: 'Find',
  findPrevious: 'Previous match',
  findNext: 'Next match',
  findOptions: 'Search options',
  findHighlightAll: 'Highlight all',
  findMatchCase: 'Match case',
  findEntireWord: 'Whole words',
  findMatchDiacritics: 'Match accents',
  findIgnoreWhitespace: 'Ignore spaces',
  findCurrentPage: 'This page only',
  findPageRange: 'Pages',
  findMode: 'Search mode',
  findModePhrase: 'Phrase',
  findModeWords: 'Any word',
  findModeRegex: 'Regular expression',
  findModeFuzzy: 'Similar spelling',
  findShowList: 'List all matches',
  findPosition: '{current} of {count}',
  findCount: { one: '{count} match', other: '{count} matches' } as PdfMessage,
  findSearching: 'Searching… {percent}',
  findNoMatches: 'No matches',
  findNoText: 'This document has no text to search.',
  findTruncated: 'Too many matches. Only the first {count} are shown.',
  findWrappedToStart: 'Continued from the start',
  findWrappedToEnd: 'Continued from the end',
  findPrompt: 'Search to list the matches here.',

  close: 'Close',
  cancel: 'Cancel',
  open: 'Open',
  retry: 'Try again',
  passwordTitle: 'This document is locked',
  password: 'Password',
  passwordWrong: 'That password is not right. Try again.',
  unsavedTitle: 'Open another file?',
  unsavedText: 'Your changes to this document are not saved, and will be lost.',
  unsavedDiscard: 'Discard changes',
  linkTitle: 'Open this link?',
  printProgress: 'Preparing page {page} of {total}',

  propertyFileName: 'File name',
  propertyFileSize: 'File size',
  propertyTitle: 'Title',
  propertyAuthor: 'Author',
  propertySubject: 'Subject',
  propertyKeywords: 'Keywords',
  propertyCreated: 'Created',
  propertyModified: 'Modified',
  propertyCreator: 'Application',
  propertyProducer: 'PDF producer',
  propertyVersion: 'PDF version',
  propertyPageCount: 'Pages',
  propertyPageSize: 'Page size',

  errorNotFound: 'The document was not found.',
  errorUnauthorized: 'You do not have access to this document.',
  errorHttp: 'The server could not deliver the document.',
  errorNetwork: 'The connection to the document failed.',
  errorEmptyFile: 'The file is empty.',
  errorNotPdf: 'This file is not a PDF.',
  errorDamaged: 'This PDF is damaged.',
  errorPasswordRequired: 'This document needs a password.',
  errorWrongPassword: 'The password is not right.',
  errorAssetsMissing: 'A part of the viewer could not be loaded.',
  errorNotPermitted: 'This document does not allow that.',
  errorInvalidPattern: 'This is not a valid regular expression.',
  errorInvalidRange: 'Enter pages like 3-7, 12.',
  errorQueryTooLong: 'This search is too long.',
  errorFindTimeout: 'This pattern takes too long. Try a simpler one.',
  errorFindFailed: 'The search failed.',
  errorUnknown: 'Something went wrong.',
};

/** Optional in `PdfMessages`, so that an app's complete set of messages stays complete. */
export const LATER_ENGLISH = {
  pageColors: 'Page colours',
  colorsOriginal: 'Original',
  colorsDark: 'Dark',
  colorsSepia: 'Sepia',
  certifiedTitle: 'This document is certified',
  certifiedText: 'This change would void its certification.',
  certifiedProceed: 'Edit anyway',
  findModeNear: 'Words near each other',
  findWithin: 'Words between',
  findComments: 'Include comments',
  findIgnoredSpaces: 'No exact match. Spaces were ignored.',
  findStop: 'Stop',
  findStopped: 'Stopped at {percent}',
  findRecent: 'Recent searches',
  findTerm: 'Term to list',
  findAllTerms: 'All terms',
  findExport: 'Export as CSV',
  findInField: 'Field',
  findInAnnotation: 'Annotation',
  findInComment: 'Comment',
};

/** Every text that the viewer shows. */
export type PdfMessages = Record<keyof typeof ENGLISH, PdfMessage> &
  Partial<Record<keyof typeof LATER_ENGLISH, PdfMessage>>;

/** Some of the viewer's messages, and some of its plugins', whose keys have a dot: `'editor.ink'`. */
export type PdfTranslations = Partial<PdfMessages> &
  Readonly<Partial<Record<`${string}.${string}`, PdfMessage>>>;

/** A language. A message that it lacks comes from its parent language, then from English. */
export interface PdfLocale {
  /** A BCP 47 tag, such as `nl` or `pt-BR`. */
  readonly code: string;
  /** `'ltr'` unless given. */
  readonly direction?: 'ltr' | 'rtl';
  readonly messages: PdfTranslations;
}
