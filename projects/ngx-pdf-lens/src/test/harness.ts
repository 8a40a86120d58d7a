import '@angular/compiler';
import {
  ChangeDetectionStrategy,
  Component,
  createComponent,
  DestroyRef,
  EnvironmentInjector,
  type Provider,
  type Type,
  ViewEncapsulation,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import { PDF_LENS, type PdfError, PdfViewer } from 'ngx-pdf-lens';
import { slowFrames } from '../../../../e2e/support/slow-frames';

const { config } = (
  globalThis as unknown as {
    __karma__: { config: { patience: number; frameTime?: string; inShadowRoot: boolean } };
  }
).__karma__;
if (config.frameTime) slowFrames(Number(config.frameTime));

/** Milliseconds. `SPEC_PATIENCE` can shorten it, to see failures sooner while writing a spec. */
const PATIENCE = config.patience;

export const fixtureUrl = (name: string) => `/fixtures/${name}`;

export const frame = () => new Promise(requestAnimationFrame);

/** Waits until `read` gives something truthy, and gives that. */
export async function until<T>(read: () => T | Promise<T>): Promise<NonNullable<T>> {
  const deadline = performance.now() + PATIENCE;
  for (;;) {
    const value = await read();
    if (value) return value;
    if (performance.now() > deadline) throw new Error(`Never came true: ${read}`);
    await frame();
  }
}

/** Waits until `read` gives the expected value, and fails with the last one if it never does. */
export async function eventually<T>(read: () => T | Promise<T>, expected: unknown): Promise<void> {
  let last: unknown;
  await until(async () => JSON.stringify((last = await read())) === JSON.stringify(expected)).catch(
    () => undefined,
  );
  expect(last).withContext(String(read)).toEqual(expected);
}

/** Lets a few frames pass, for checking that something does not happen. */
export async function settle(frames = 5): Promise<void> {
  for (let count = 0; count < frames; count++) await frame();
}

export interface MountOptions {
  readonly providers?: Provider[];
  readonly imports?: Type<unknown>[];
  readonly width?: number;
  readonly height?: number;
  /** Default: only in the run that `IN_SHADOW_ROOT` asks for. */
  readonly inShadowRoot?: boolean;
}

const ShadowHost = Component({
  selector: 'spec-shadow-host',
  template: '',
  encapsulation: ViewEncapsulation.ShadowDom,
})(class {});

/** Moves an element into a shadow root of Angular's, which gets the styles of the components inside. */
function moveToShadowRoot(element: HTMLElement): void {
  const environmentInjector = TestBed.inject(EnvironmentInjector);
  const host: HTMLElement = createComponent(ShadowHost, { environmentInjector }).location.nativeElement;
  element.replaceWith(host);
  host.shadowRoot!.append(element);
  TestBed.inject(DestroyRef).onDestroy(() => host.remove());
}

/** The element with the focus, in a shadow root or not. */
export const focused = () => (document.activeElement?.shadowRoot ?? document).activeElement as HTMLElement;

/** The element at a position of the screen, in a shadow root or not. */
export const elementAt = (x: number, y: number) =>
  (document.elementFromPoint(x, y)?.shadowRoot ?? document).elementFromPoint(x, y);

/** Renders a template with all the library's parts in scope, and `fields` as the host component's members. */
export function render<T extends object>(template: string, fields = {} as T, options: MountOptions = {}) {
  const { providers = [], imports = [], width = 1000, height = 700 } = options;
  const metadata = {
    template,
    providers,
    imports: [...PDF_LENS, ...imports],
    changeDetection: ChangeDetectionStrategy.OnPush,
    // Gives each of these anonymous components an id of its own.
    host: { 'data-host': String(Math.random()) },
  };
  const fixture = TestBed.createComponent(Component(metadata)(class {}));
  const host = Object.assign(fixture.componentInstance, fields);
  const element: HTMLElement = fixture.nativeElement;
  element.style.cssText = `position: fixed; top: 0; left: 0; width: ${width}px; height: ${height}px; background: white`;
  // WebKit runs beside Chrome's second run, and this is its first.
  if (options.inShadowRoot ?? (config.inShadowRoot && navigator.userAgent.includes('Chrome')))
    moveToShadowRoot(element);
  fixture.detectChanges();

  const viewers = fixture.debugElement.queryAll(By.directive(PdfViewer));
  const viewer: PdfViewer = viewers[0]?.componentInstance;
  const errors: PdfError[] = [];
  viewer?.failed.subscribe((error) => errors.push(error));
  const all = <E extends HTMLElement>(selector: string) => [...element.querySelectorAll<E>(selector)];
  const one = <E extends HTMLElement>(selector: string) => element.querySelector<E>(selector)!;
  const nameOf = (control: HTMLElement) => control.ariaLabel ?? control.textContent.trim();
  /** The visible controls with that accessible name. */
  const named = (name: string) =>
    all('button, input, select, label, [role=treeitem]').filter(
      (one) => nameOf(one) === name && one.checkVisibility(),
    );
  return {
    fixture,
    host,
    element,
    viewer,
    viewers: viewers.map((node): PdfViewer => node.componentInstance),
    errors,
    all,
    one,
    named,
    inject: <S>(token: abstract new (...args: never[]) => S) => viewers[0].injector.get<S>(token as Type<S>),
    click: async (name: string) => (await until(() => named(name)[0])).click(),
    /** Waits until a page is painted and has its text or XFA layer. */
    painted: (page = 1) =>
      until(() =>
        one(`.page[data-page-number="${page}"]:not(.loadingIcon):has(.textLayer:not([hidden]), .xfaLayer)`),
      ),
  };
}

export type Rendered = ReturnType<typeof render>;

/** Renders a template, and waits until its first viewer has painted its current page and no other is loading. */
export async function mount<T extends object>(
  template: string,
  fields = {} as T,
  options: MountOptions = {},
) {
  const view = render(template, fields, options);
  await until(() => view.viewer.pages.visiblePages().length || view.viewer.document.status() === 'failed');
  if (view.viewer.document.status() === 'failed') throw view.viewer.document.error();
  await view.painted(view.viewer.pages.page());
  await until(() => view.viewers.every(({ document }) => document.status() !== 'loading'));
  return view;
}

/** Mounts one viewer on a fixture. */
export const open = <T extends object>(
  name: string,
  attributes = '',
  fields = {} as T,
  options: MountOptions = {},
) =>
  mount(
    `<pdf-viewer src="${name.startsWith('/') ? name : fixtureUrl(name)}" ${attributes} />`,
    fields,
    options,
  );

/** Sends a key to an element, and says whether the viewer used it. */
export function press(target: Element, key: string, init: KeyboardEventInit = {}): boolean {
  return !target.dispatchEvent(
    new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, composed: true, ...init }),
  );
}

export function type(field: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  field.value = text;
  field.dispatchEvent(new InputEvent('input', { bubbles: true }));
}

/** Sends a copy event, and gives what its listeners made of it. */
export function copied(target: Element) {
  const event = new ClipboardEvent('copy', { bubbles: true, cancelable: true, composed: true });
  let text = '';
  // Firefox and WebKit let no script write to the data of an event that a script has made.
  const setData = (_: string, data: string) => (text = data);
  Object.defineProperty(event, 'clipboardData', { value: { setData } });
  return { isLeftToBrowser: target.dispatchEvent(event), text };
}

/** Catches the files that the viewer hands to the browser. */
export function catchDownloads() {
  const files: { name: string; content: Promise<Blob> }[] = [];
  spyOn(HTMLAnchorElement.prototype, 'click').and.callFake(function (this: HTMLAnchorElement) {
    files.push({ name: this.download, content: fetch(this.href).then((response) => response.blob()) });
  });
  return files;
}

/** The box, in canvas fractions, around the pixels that pass a test; `null` if none does. */
export function inkOf(
  canvas: HTMLCanvasElement,
  passes = (r: number, g: number, b: number) => r + g + b < 700,
) {
  const { width, height } = canvas;
  const copy = new OffscreenCanvas(width, height).getContext('2d')!;
  copy.drawImage(canvas, 0, 0);
  const { data } = copy.getImageData(0, 0, width, height);
  let [left, top, right, bottom, count] = [width, height, 0, 0, 0];
  for (let index = 0; index < data.length; index += 4) {
    if (!data[index + 3] || !passes(data[index], data[index + 1], data[index + 2])) continue;
    const [x, y] = [(index / 4) % width, Math.floor(index / 4 / width)];
    [left, top, right, bottom] = [
      Math.min(left, x),
      Math.min(top, y),
      Math.max(right, x + 1),
      Math.max(bottom, y + 1),
    ];
    count++;
  }
  return count
    ? { left: left / width, top: top / height, right: right / width, bottom: bottom / height, count }
    : null;
}

/** A repeatable source of numbers from 0 to 1. */
export function seeded(seed: number) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

// Any console error fails the spec that caused it.
beforeEach(() => {
  spyOn(console, 'error').and.callFake((...parts) =>
    fail(`console.error: ${parts.map((part) => part?.stack ?? part).join(' ')}`),
  );
});
