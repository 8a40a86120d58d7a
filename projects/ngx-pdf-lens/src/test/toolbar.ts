import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { PdfToolbarHarness } from 'ngx-pdf-lens/testing';
import { focused, settle } from './harness';

export const ICON = '<svg viewBox="0 0 20 20"><circle r="5" /></svg>';

export const viewerWith = (attributes, content = '') =>
  `<pdf-viewer src="/fixtures/pages-30.pdf" ${attributes}>${content}</pdf-viewer>`;

export const controlsIn = (view, selector) =>
  view.all(`${selector} :is(button, input, select)`).filter((control) => control.checkVisibility());

export const inBar = (view) =>
  controlsIn(view, ':is(.pdf-header, pdf-toolbar-slot)').map((control) => control.ariaLabel);

export const toolbarOf = (view) =>
  TestbedHarnessEnvironment.loader(view.fixture).getHarness(PdfToolbarHarness);

export const inMenu = async (view) => (await toolbarOf(view)).getMenuLabels();

/** The names of what shows in an element, with `|` for a separator. */
export const outlineOf = (view, selector) =>
  view
    .all(`${selector} :is(button, input, select, hr)`)
    .filter((element) => element.checkVisibility())
    .map((element) => element.ariaLabel ?? '|');

export async function resize(view, width, height?) {
  view.element.style.width = `${width}px`;
  if (height) view.element.style.height = `${height}px`;
  await settle(4);
}

export const focusedName = () => focused().ariaLabel;
