import { TestBed } from '@angular/core/testing';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { PdfPages, PdfShyButton, providePdfLens, withLocales } from 'ngx-pdf-lens';
import * as locales from 'ngx-pdf-lens/locales';
import { eventually, mount, open, press, type, until } from '../../test/harness';
import { controlsIn, ICON, inBar, inMenu, resize, viewerWith } from '../../test/toolbar';
import { ENGLISH, LATER_ENGLISH } from '../i18n/messages';

describe('shy buttons', () => {
  it('stay reachable exactly once from 1,400 to 280 px, with no overlap and no flicker', async () => {
    const buttons = `
      <pdf-shy-button label="Genehmigen" order="250" priority="95">${ICON}</pdf-shy-button>
      <pdf-shy-button label="Zur Überprüfung weiterleiten" />
      <pdf-shy-button label="Teilen" show="lg">${ICON}</pdf-shy-button>
      <pdf-shy-button label="Status" [menuTemplate]="status"><ng-template #status><select aria-label="Status"><option>Entwurf</option></select></ng-template><select aria-label="Status"><option>Entwurf</option></select></pdf-shy-button>`;
    const view = await mount(viewerWith('[locale]="de"', buttons), { de: locales.de }, { width: 1400 });
    const all = [...inBar(view), ...(await inMenu(view))].sort();
    expect(new Set(all).size).toBe(28);
    let lastCount = Infinity;
    for (let width = 1400; width >= 280; width -= 56) {
      await resize(view, width);
      const shown = inBar(view);
      const boxes = controlsIn(view, '.pdf-header').map((control) => control.getBoundingClientRect());
      expect(boxes.every((box, index) => box.right <= (boxes[index + 1]?.left ?? width)))
        .withContext(`${width} px`)
        .toBeTrue();
      expect([...shown, ...(await inMenu(view))].sort())
        .withContext(`${width} px`)
        .toEqual(all);
      expect(inBar(view)).toEqual(shown);
      expect(shown.includes('Teilen')).toBe(width >= 840);
      expect(shown.length).toBeLessThanOrEqual(lastCount + 1);
      lastCount = shown.length;
    }
    expect(inBar(view)).toContain('Genehmigen');
  });

  it('have the same state, icon and action in the menu, and submit no form', async () => {
    const fields = { on: signal(false), show: signal('auto'), submitted: jasmine.createSpy() };
    const button = `<pdf-shy-button label="Approve" [show]="show()" [pressed]="on()" [closeOnClick]="false" (action)="on.set(!on())">${ICON}</pdf-shy-button>`;
    const view = await mount(
      `<form (submit)="submitted(); $event.preventDefault()">${viewerWith('findbarOpen sidebarOpen', button)}</form>`,
      fields,
    );
    await view.click('Approve');
    await eventually(() => view.named('Approve')[0].ariaPressed, 'true');
    fields.show.set('always-in-secondary-menu');
    await view.click('More tools');
    const item = await until(() => view.named('Approve').find((one) => one.role === 'menuitemcheckbox'));
    expect([item.ariaChecked, !!item.querySelector('circle')]).toEqual(['true', true]);
    item.click();
    await eventually(() => [item.ariaChecked, item.checkVisibility()], ['false', true]);
    expect(view.all<HTMLButtonElement>('button').filter((one) => one.type !== 'button')).toEqual([]);
    for (const field of view.all('input:not([type=checkbox])')) expect(press(field, 'Enter')).toBeTrue();
    fields.show.set('always-visible');
    await until(() => view.one('.pdf-header [aria-label=Approve] circle'));
  });

  it("work in the app's own component, under @if and @for, and when added late", async () => {
    @Component({
      selector: 'app-jump',
      imports: [PdfShyButton],
      template: '<pdf-shy-button label="Jump" order="150" (action)="pages.goTo(9)" />',
      changeDetection: ChangeDetectionStrategy.OnPush,
    })
    class Jump {
      readonly pages = inject(PdfPages);
    }
    const names = signal<string[]>([]);
    const content =
      '@if (names().length) { <app-jump /> } @for (name of names(); track name) { <pdf-shy-button [label]="name" section="start" /> }';
    const view = await mount(viewerWith('', content), { names }, { imports: [Jump] });
    names.set(['A', 'B']);
    await eventually(() => inBar(view).slice(0, 5), ['Sidebar', 'Jump', 'Find in document', 'A', 'B']);
    await view.click('Jump');
    expect(view.viewer.pages.page()).toBe(9);
    names.set([]);
    await eventually(() => inBar(view).slice(0, 3), ['Sidebar', 'Find in document', 'Previous page']);
  });

  it('follow the controls map and settable breakpoints', async () => {
    const controls = {
      print: 'hidden',
      download: 'always-visible',
      rotateCw: 'lg',
      openFile: { disabled: true, order: 1, priority: 999 },
    };
    const view = await open(
      'pages-3.pdf',
      '[controls]="controls" [options]="{ breakpoints: { lg: 700 } }"',
      { controls },
      { width: 700 },
    );
    expect([...inBar(view), ...(await inMenu(view))]).not.toContain('Print');
    expect(press(view.one('.pdf-scroller'), 'p', { ctrlKey: true })).toBeFalse();
    expect(inBar(view)).toContain('Rotate right');
    await resize(view, 300);
    expect(inBar(view)).toEqual([
      'Open file',
      'Sidebar',
      'Find in document',
      'Page',
      'Download',
      'More tools',
    ]);
    expect(view.named('Open file')[0].matches(':disabled')).toBeTrue();
  });

  for (const tag of ['pdf-toolbar', 'div']) {
    it(`give way in a custom <${tag}> that is declared outside the viewer, whose empty menu has no toggle`, async () => {
      const bar = `<ng-template #bar><${tag} style="display: flex"><pdf-paging-area /><pdf-zoom-toolbar /><pdf-rotate-page-cw /></${tag}></ng-template>`;
      const view = await mount(bar + viewerWith('[customToolbar]="bar"', '<pdf-shy-button label="Own" />'));
      const all = inBar(view);
      expect(all).toEqual([
        'First page',
        'Previous page',
        'Page',
        'Next page',
        'Last page',
        'Zoom out',
        'Zoom',
        'Zoom in',
        'Rotate right',
        'Own',
      ]);
      await view.click('Last page');
      expect(view.viewer.pages.page()).toBe(30);
      await resize(view, 300);
      expect([...inBar(view), ...(await inMenu(view))].sort()).toEqual([...all, 'More tools'].sort());
      await resize(view, 1000);
      expect(inBar(view)).toEqual(all);
    });
  }
});

describe('controls', () => {
  it('take a page label or a number, and put back what means nothing', async () => {
    const view = await open('structure.pdf');
    const field = view.one<HTMLInputElement>('pdf-page-number input');
    const enter = (text) => {
      type(field, text);
      press(field, 'Enter');
      return [view.viewer.pages.page(), field.value];
    };
    expect(['II', '1', '6', 'x', '99', ''].map(enter)).toEqual([
      [2, 'ii'],
      [3, '1'],
      [6, '4'],
      [6, '4'],
      [6, '4'],
      [6, '4'],
    ]);
  });

  it('offer the set zoom levels, within the limits', async () => {
    const view = await open(
      'pages-3.pdf',
      `zoom="1.9" [options]="{ zoomLevels: ['page-fit', 1, 3], maxZoom: 2 }"`,
    );
    const list = view.one<HTMLSelectElement>('pdf-zoom-dropdown select');
    expect([...list.options].filter((option) => !option.hidden).map(({ text }) => text)).toEqual([
      'Whole page',
      '100%',
    ]);
    expect(list.selectedOptions[0].text).toBe('190%');
    await view.click('Zoom in');
    await eventually(
      () => [list.selectedOptions[0].text, view.named('Zoom in')[0].ariaDisabled],
      ['200%', 'true'],
    );
  });

  it("show the document's properties as text", async () => {
    const view = await open('structure.pdf');
    await view.click('More tools');
    await view.click('Document properties');
    await until(() => view.one('[role=dialog]')?.textContent.includes('216 × 279 mm'));
    expect(view.one('[role=dialog]').textContent).toMatch(/<i>Structure<\/i>.*Mar \d, 2024/);
  });

  it('have keys that can be changed or switched off, and that leave fields alone', async () => {
    const view = await open('form.pdf', '[options]="{ shortcuts }"', {
      shortcuts: { rotateCw: ['Mod+K', 'H'], zoomIn: false },
    });
    const scroller = view.one('.pdf-scroller');
    const field = await until(() => view.one('.annotationLayer input[type=text]'));
    expect([
      press(scroller, 'r'),
      press(scroller, '+', { ctrlKey: true }),
      press(field, 'h'),
      press(document.body, 'h'),
    ]).toEqual([false, false, false, false]);
    expect([press(scroller, 'h'), press(field, 'л', { metaKey: true, code: 'KeyK' })]).toEqual([true, true]);
    expect([view.viewer.pages.rotation(), view.viewer.pages.cursorTool()]).toEqual([180, 'select']);
  });
});

describe('languages', () => {
  const languages = Object.entries(locales).filter(([name, { code }]) => name === code);

  it('have every message, with its placeholders and plural forms', () => {
    const holes = (message) =>
      [...new Set(JSON.stringify(message.other ?? message).match(/\{\w+\}/g))].sort();
    expect(languages.map(([code]) => code).join(' ')).toBe('ar de es fr he it ja ko nl pl pt ru zh');
    for (const [code, { messages }] of languages) {
      for (const [key, english] of Object.entries({ ...ENGLISH, ...LATER_ENGLISH }))
        expect(holes(messages[key])).withContext(`${code} ${key}`).toEqual(holes(english));
      expect(Object.keys(messages.findCount!)).toEqual(
        jasmine.arrayContaining(new Intl.PluralRules(code).resolvedOptions().pluralCategories),
      );
    }
  });

  it('switch at run time, fall back, format numbers, reach into the pages and mirror', async () => {
    const locale = signal('nl-BE');
    TestBed.configureTestingModule({ providers: providePdfLens({}, withLocales(locales.nl)) });
    const providers = providePdfLens(
      {},
      withLocales(locales.ar, { code: 'nl-BE', messages: { zoomIn: 'Groter' } }),
    );
    const html = document.documentElement.cloneNode();
    const view = await open(
      'pages-2415.pdf',
      `[locale]="locale()" [options]="{ messages: { print: 'Paper' } }"`,
      { locale },
      { providers },
    );
    expect(inBar(view)).toEqual(jasmine.arrayContaining(['Groter', 'Paper', locales.nl.messages.zoomOut]));
    expect([view.one('.pdf-page-total').textContent, view.one('.page').ariaLabel]).toEqual([
      'van 2.415',
      'Pagina 1',
    ]);
    locale.set('sv');
    await eventually(() => [view.named('Zoom in').length, view.one('.page').ariaLabel], [1, 'Page 1']);
    locale.set('ar');
    await until(() => view.one('pdf-toggle-sidebar').getBoundingClientRect().left > 900);
    expect(document.documentElement.cloneNode().isEqualNode(html)).toBeTrue();
  });
});
