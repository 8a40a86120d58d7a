const UP = 'm5 12.5 5-5 5 5';
const DOWN = 'm5 7.5 5 5 5-5';

/** Strokes on a grid of 20. */
export const ICON_PATHS = {
  toggleSidebar: 'M5 3.75h10a2 2 0 0 1 2 2v8.5a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-8.5a2 2 0 0 1 2-2ZM8 4v12',
  find: 'M14 9A5 5 0 1 1 4 9a5 5 0 0 1 10 0ZM12.75 12.75 17 17',
  firstPage: 'M5 4.5h10M5 14l5-5 5 5',
  previousPage: UP,
  nextPage: DOWN,
  lastPage: 'M5 15.5h10M5 6l5 5 5-5',
  zoomOut: 'M4.5 10h11',
  zoomIn: 'M4.5 10h11M10 4.5v11',
  zoomDropdown: 'M14 9A5 5 0 1 1 4 9a5 5 0 0 1 10 0ZM12.75 12.75 17 17M7 9h4M9 7v4',
  goBack: 'M16 10H4m5-5-5 5 5 5',
  goForward: 'M4 10h12m-5-5 5 5-5 5',
  rotateCw: 'M15.6 12.5A6 6 0 1 1 15.2 7.2M16 3.5v4h-4',
  rotateCcw: 'M4.4 12.5A6 6 0 1 0 4.8 7.2M4 3.5v4h4',
  selectTool: 'M7 3.5c2 0 3 .5 3 2 0-1.5 1-2 3-2M7 16.5c2 0 3-.5 3-2 0 1.5 1 2 3 2M10 5.5v9M8 10h4',
  handTool: 'M10 2.5v15M2.5 10h15M8 4.5l2-2 2 2M8 15.5l2 2 2-2M4.5 8l-2 2 2 2M15.5 8l2 2-2 2',
  scrollMode: 'M5.5 6.5h9v7h-9ZM5.5 2.5v1h9v-1M5.5 17.5v-1h9v1',
  spreadMode: 'M10 5.5C8 4 5.5 4 3 4.5v10.5c2.5-.5 5-.5 7 1 2-1.5 4.5-1.5 7-1V4.5C14.5 4 12 4 10 5.5V16',
  pageColors: 'M16.5 11.8A6.8 6.8 0 0 1 8.2 3.5a6.8 6.8 0 1 0 8.3 8.3Z',
  presentationMode: 'M2.5 4h15M4 4v8a1 1 0 0 0 1 1h10a1 1 0 0 0 1-1V4M7 17l3-4 3 4',
  openFile: 'M3 14.5v-9a1 1 0 0 1 1-1h3.5L9 6.5h5a1 1 0 0 1 1 1V9M3 15.5 5.5 9h12L15 15.5Z',
  print:
    'M6 7V3.5h8V7M6 14H4.5A1.5 1.5 0 0 1 3 12.5v-4A1.5 1.5 0 0 1 4.5 7h11A1.5 1.5 0 0 1 17 8.5v4a1.5 1.5 0 0 1-1.5 1.5H14M6 11.5h8v5H6Z',
  download: 'M10 3v9.5m-4-4 4 4 4-4M4 16.5h12',
  documentProperties: 'M17 10a7 7 0 1 1-14 0 7 7 0 0 1 14 0ZM10 9.5v4M10 6.6v.1',
  secondaryToolbar:
    'M10 4a.5.5 0 1 0 0 1 .5.5 0 0 0 0-1ZM10 9.5a.5.5 0 1 0 0 1 .5.5 0 0 0 0-1ZM10 15a.5.5 0 1 0 0 1 .5.5 0 0 0 0-1Z',
  thumbnails: 'M3.5 3.5h5v5h-5ZM11.5 3.5h5v5h-5ZM3.5 11.5h5v5h-5ZM11.5 11.5h5v5h-5Z',
  outline: 'M3.5 5h13M7.5 10h9M7.5 15h9M4 10h.1M4 15h.1',
  attachments: 'M14 7v6a4 4 0 0 1-8 0V5.5a2.7 2.7 0 0 1 5.4 0V13a1.4 1.4 0 0 1-2.8 0V7',
  layers: 'm10 3.5 7 3.75L10 11 3 7.25ZM3 12l7 3.75L17 12',
  findResults: 'M3 5h13M3 10h4M3 15h4M15.5 12a3 3 0 1 1-6 0 3 3 0 0 1 6 0Zm-.8 2.2L17 16.5',
  options:
    'M3 6.5h7m4 0h3M3 13.5h3m4 0h7M14 6.5a2 2 0 1 1-4 0 2 2 0 0 1 4 0ZM10 13.5a2 2 0 1 1-4 0 2 2 0 0 1 4 0Z',
  findPrevious: UP,
  findNext: DOWN,
  dropdown: DOWN,
  close: 'm5.5 5.5 9 9m0-9-9 9',
  check: 'm4.5 10.5 3.5 3.5 7.5-8',
  expand: 'm8 6 4 4-4 4',
  warning: 'M10 3.5 17.5 16.5h-15ZM10 8.5v3.5M10 14.2v.1',
  file: 'M11.5 2.5H6a1.5 1.5 0 0 0-1.5 1.5v12A1.5 1.5 0 0 0 6 17.5h8a1.5 1.5 0 0 0 1.5-1.5V6.5Zm0 0v4h4',
};

export type IconName = keyof typeof ICON_PATHS;
