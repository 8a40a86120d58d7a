import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatDialog } from '@angular/material/dialog';
import { MatTab, MatTabGroup } from '@angular/material/tabs';
import { PdfContents } from 'ngx-pdf-lens';
import { firstValueFrom } from 'rxjs';
import { ALL_PLUGINS, fullViewer } from '../../test/all-plugins';
import { eventually, mount, press, render, settle, until } from '../../test/harness';

const AT_PAGE_7 = fullViewer('src="/fixtures/pages-30.pdf" page="7" zoom="page-width" style="height: 500px"');
const imports = [...ALL_PLUGINS, MatTab, MatTabGroup];

async function expectPage7(root: ParentNode) {
  const place = () => {
    const [scroller, page] = ['.pdf-scroller', '.page[data-page-number="7"]:has(.textLayer)'].map((one) =>
      root.querySelector<HTMLElement>(one),
    );
    return (
      page && [
        page.offsetTop - Math.round(scroller!.scrollTop),
        Math.abs(scroller!.clientWidth - 24 - page.offsetWidth) < 2,
      ]
    );
  };
  await eventually(place, [12, true]);
}

describe('a viewer that is mounted hidden', () => {
  it('is right in a Material tab each time that shows, and never scrolls the host', async () => {
    const view = render(
      `<div id="host" style="height: 300px; overflow: auto"><mat-tab-group [selectedIndex]="tab()" animationDuration="50ms">
        <mat-tab label="A"><p style="height: 500px"></p></mat-tab><mat-tab label="B">${AT_PAGE_7}</mat-tab>
      </mat-tab-group></div>`,
      { tab: signal(0) },
      { imports },
    );
    view.one('#host').scrollTop = 20;
    await settle(10);
    for (let showing = 0; showing < 2; showing++) {
      view.host.tab.set(1);
      await expectPage7(view.element);
      expect(view.one('#host').scrollTop).toBe(20);
      view.host.tab.set(0);
      await until(() => !view.one('pdf-viewer'));
    }
  });

  it('is right in a closed dialog once that opens', async () => {
    const view = render(`<dialog style="width: 700px">${AT_PAGE_7}</dialog>`, {}, { imports });
    await until(() => view.viewer.document.status() === 'ready');
    view.one<HTMLDialogElement>('dialog').showModal();
    await expectPage7(view.element);
  });

  it('shows its menu above a Material dialog, which Escape closes only last', async () => {
    let content;
    render(
      `<ng-template #content>${AT_PAGE_7}</ng-template><i [title]="keep(content)"></i>`,
      { keep: (template) => void (content = template) },
      { imports },
    );
    const dialog = TestBed.inject(MatDialog).open(content, { width: '800px' });
    // Material moves the focus when it has opened.
    await firstValueFrom(dialog.afterOpened());
    const pane = await until(() => document.querySelector<HTMLElement>('mat-dialog-container'));
    await expectPage7(pane);
    pane.querySelector<HTMLElement>('[aria-label="More tools"]')!.click();
    const item = await until(() => pane.querySelector<HTMLElement>('pdf-menu-popup :focus'));
    await until(() => {
      const { x, y } = item.getBoundingClientRect();
      return item.contains(document.elementFromPoint(x + 20, y + 10));
    });
    const closing = spyOn(dialog, 'close').and.callThrough();
    press(item, 'Escape', { keyCode: 27 });
    expect(closing).not.toHaveBeenCalled();
    press(document.activeElement!, 'Escape', { keyCode: 27 });
    expect(closing).toHaveBeenCalled();
    await until(() => !pane.isConnected);
  });
});

describe('styles', () => {
  const added: Element[] = [];
  afterEach(() => added.splice(0).forEach((element) => element.remove()));

  it("leave the host's elements and <html> as they were", async () => {
    const classes = [
      'page',
      'sidebar',
      'dialog',
      'hidden',
      'textLayer',
      'spread',
      'toggle-button',
      'annotationLayer',
    ];
    const view = render(
      `${classes.map((name) => `<button class="${name}"></button>`).join('')} @if (shown()) { ${AT_PAGE_7} }`,
      { shown: signal(false) },
      { imports },
    );
    const snapshot = () => [
      document.documentElement
        .getAttributeNames()
        .map((name) => name + document.documentElement.getAttribute(name)),
      ...[document.documentElement, ...view.element.querySelectorAll(':scope > button')].map((element) => {
        const style = getComputedStyle(element);
        return [...style].map((name) => `${name}: ${style.getPropertyValue(name)}`).sort();
      }),
    ];
    const before = snapshot();
    view.host.shown.set(true);
    await expectPage7(view.element);
    expect(snapshot()).toEqual(before);
    view.host.shown.set(false);
    await settle();
    expect(snapshot()).toEqual(before);
  });

  it("hold under Bootstrap, Tailwind's reset, Material and a host's own .page", async () => {
    const view = await mount(
      fullViewer('src="/samples/sample.pdf" findbarOpen sidebarOpen'),
      {},
      { imports },
    );
    // Each of these adds a tab when it comes.
    const { outline, attachments, layers } = view.inject(PdfContents);
    await until(() => outline() && attachments() && layers() && view.one('[role=option]'));
    await view.fixture.whenStable();
    const boxes = () =>
      view
        .all(
          '.pdf-header :is(button, input, select, svg), [role=tab], .page:first-child :is(canvas, .textLayer span)',
        )
        .map((element) => {
          const { x, y, width, height } = element.getBoundingClientRect();
          return [element.localName, x, y, width, height].join(' ');
        });
    const before = boxes();
    const own = URL.createObjectURL(
      new Blob(
        [
          '.page { padding: 9px; border: 3px solid; max-width: 200px; min-height: 2000px; display: flex } .page span { letter-spacing: 2px }',
        ],
        { type: 'text/css' },
      ),
    );
    for (const href of [
      '/bootstrap/bootstrap.min.css',
      '/tailwind/preflight.css',
      '/material/azure-blue.css',
      own,
    ]) {
      const link = document.head.appendChild(
        Object.assign(document.createElement('link'), { rel: 'stylesheet', href }),
      );
      added.push(link);
      await new Promise((resolve, reject) => Object.assign(link, { onload: resolve, onerror: reject }));
      await settle();
      const shifted = boxes().filter((box, index) => box !== before[index]);
      expect(shifted.slice(0, 3)).withContext(href).toEqual([]);
      link.remove();
    }
  });
});
