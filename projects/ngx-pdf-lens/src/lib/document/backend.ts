import { isPlatformBrowser } from '@angular/common';
import { inject, InjectionToken, type Injector, PLATFORM_ID } from '@angular/core';
import type { FileBytes } from '../bytes/file-bytes';
import type { PdfReadySource } from '../bytes/source';
import type { LoadRequest, OpenDocument } from './load';

/** Plays documents in an app's specs, in place of the network and pdf.js. */
export interface DocumentPlayer {
  read(source: PdfReadySource, signal: AbortSignal, viewer: Injector): Promise<FileBytes>;
  load(bytes: Promise<FileBytes>, request: LoadRequest): Promise<OpenDocument>;
}

export const PLAYER = new InjectionToken<DocumentPlayer>('DocumentPlayer');

/** Fetches the code that has to be there when a document opens. */
export const PAGE_CODE = new InjectionToken<() => Promise<unknown>>('PageCode');

/** A server has nothing to run pdf.js in, nor has a simulated DOM such as jsdom. There a viewer keeps loading. */
export const canOpenDocuments = () =>
  !!inject(PLAYER, { optional: true }) ||
  (isPlatformBrowser(inject(PLATFORM_ID)) && typeof Worker !== 'undefined');
