import type { Pdfjs } from '../src/lib/engine/pdfjs';

export declare const pdfjs: Pdfjs;
