/** pdf.js has no declarations for its worker. */
declare module 'pdfjs-dist/build/pdf.worker.mjs';
