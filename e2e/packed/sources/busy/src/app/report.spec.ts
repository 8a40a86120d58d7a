// An app's own spec. It runs under Vitest and under Jest.
import { TestBed } from '@angular/core/testing';
import { PdfTestingController, providePdfLensTesting } from 'ngx-pdf-lens/testing';
import { Order } from './order';
import { Report } from './report';
import { Shadow } from './shadow';

/** In milliseconds, for a busy machine. */
const PATIENCE = 60_000;
const realFetch = globalThis.fetch;
let requests: unknown[] = [];

beforeEach(() => {
  requests = [];
  globalThis.fetch = (url) => Promise.reject(requests.push(url));
});

afterEach(() => {
  globalThis.fetch = realFetch;
  expect(requests).toEqual([]);
});

async function render<T>(component: new () => T) {
  const fixture = TestBed.createComponent(component);
  await fixture.whenStable();
  const root: HTMLElement = fixture.nativeElement.shadowRoot ?? fixture.nativeElement;
  const click = async (name: string) => {
    root.querySelector<HTMLElement>(`button[aria-label="${name}"]`)!.click();
    await fixture.whenStable();
  };
  const output = () => root.querySelector('output')!.textContent.replace(/\s+/g, ' ').trim();
  return { fixture, root, click, output };
}

describe('with no set-up', () => {
  it(
    'a viewer keeps loading',
    async () => {
      expect((await render(Report)).output()).toBe('loading, page 1 of 0, 0 matches');
    },
    PATIENCE,
  );

  it(
    'the plugins render',
    async () => {
      expect((await render(Shadow)).output()).toBe('0 annotations, selected ""');
      expect((await render(Order)).output()).toContain('person.name');
    },
    PATIENCE,
  );
});

describe('with providePdfLensTesting', () => {
  const play = (...document: Parameters<typeof providePdfLensTesting>) =>
    TestBed.configureTestingModule({ providers: [providePdfLensTesting(...document)] }).inject(
      PdfTestingController,
    );

  it(
    'a document loads, turns and is searched',
    async () => {
      const pdf = play();
      const { fixture, output } = await render(Report);
      expect(await pdf.source()).toBe('pages-30.pdf');
      await pdf.load({ pages: ['Rent is due.', 'No rent in May.', 'Invoice 17, invoice 18'] });
      expect(output()).toBe('ready, page 1 of 3, 0 matches');
      await pdf.goTo(2);
      expect(fixture.componentInstance.page()).toBe(2);
      await pdf.search('rent');
      expect(output()).toBe('ready, page 2 of 3, 2 matches');
      expect((await pdf.search(/\d+/)).matches.map(({ text }) => text)).toEqual(['17', '18']);
    },
    PATIENCE,
  );

  it(
    'a document fails, and the next one loads',
    async () => {
      const pdf = play();
      const { fixture, output, root } = await render(Report);
      await pdf.fail('unauthorized');
      expect(output()).toBe('failed, page 1 of 0, 0 matches unauthorized');
      expect(root.querySelector('[role=alert]')!.textContent).toContain('You do not have access');
      fixture.componentInstance.src.set('other.pdf');
      await pdf.load({ pages: 300 });
      expect((await pdf.search('Page 29')).matches.length).toBe(11);
      await expect(pdf.load()).rejects.toThrow('is waiting for a document');
    },
    PATIENCE,
  );

  it(
    "the viewer's own controls work",
    async () => {
      play({ pages: 12 });
      const { click, output, root } = await render(Report);
      await click('Next page');
      expect(output()).toBe('ready, page 2 of 12, 0 matches');
      for (const name of ['Find in document', 'Sidebar', 'More tools']) await click(name);
      expect(
        root.querySelectorAll('[role=searchbox], pdf-thumbnails, [role=menuitem]').length,
      ).toBeGreaterThan(2);
    },
    PATIENCE,
  );

  it(
    'the plugins take the document',
    async () => {
      const pdf = play();
      const { root } = await render(Shadow);
      await pdf.load({ pages: 2 });
      expect(root.querySelector('[role=alert]')).toBeNull();
      const order = await render(Order);
      await pdf.load();
      expect(order.root.querySelector<HTMLElement>('pdf-viewer')!.dataset['status']).toBe('ready');
    },
    PATIENCE,
  );
});
