/** pdf.js has no declarations for its worker. */
declare module 'pdfjs-dist/legacy/build/pdf.worker.mjs';
