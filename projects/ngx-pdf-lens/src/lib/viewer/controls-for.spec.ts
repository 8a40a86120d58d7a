import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { PdfDocument } from 'ngx-pdf-lens';
import { PdfEditor } from 'ngx-pdf-lens/editor';
import { eventually, mount, press, render, type, until } from '../../test/harness';
import { controlsIn, outlineOf, resize } from '../../test/toolbar';

@Component({
  selector: 'app-name',
  template: '{{ fileName() }}',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Name {
  readonly fileName = inject(PdfDocument).fileName;
}

const viewer = (name, file, content = '') =>
  `<pdf-viewer #${name} src="/fixtures/${file}.pdf" [controls]="{ toolbar: 'hidden' }" style="height: 300px">${content}</pdf-viewer>`;

describe('controls outside the viewer', () => {
  it('serve whichever viewer is active, or none', async () => {
    const view = await mount(
      `<header [pdfControlsFor]="[null, a, b][active()]">
        <pdf-paging-area /><pdf-zoom-toolbar /><pdf-find-input-area /><pdf-find-match-case /><app-name />
        <pdf-shy-menu label="Turn"><pdf-rotate-page-cw /></pdf-shy-menu><input id="own" />
      </header>${viewer('a', 'pages-3')}${viewer('b', 'pages-30')}`,
      { active: signal(1) },
      { imports: [Name] },
    );
    const [a, b] = view.viewers;
    const shown = () =>
      ['.pdf-page-total', 'pdf-find-results-count', 'app-name'].map(
        (part) => view.one(`header ${part}`).textContent,
      );
    const search = view.one<HTMLInputElement>('header [role=searchbox]');
    // The other viewer may have painted first, and the header not yet know of this one's pages.
    await until(() => shown()[0] === 'of 3' && !view.named('Next page')[0].ariaDisabled);
    await view.click('Next page');
    type(search, 'lazy');
    await eventually(shown, ['of 3', '2 of 3', 'pages-3.pdf']);

    view.host.active.set(2);
    await eventually(() => [...shown(), search.value], ['of 30', '', 'pages-30.pdf', '']);
    await view.click('Last page');
    await view.click('Turn');
    await view.click('Rotate right');
    await view.click('Match case');
    type(search, 'page');
    await until(() => b.find.status() === 'complete');
    expect([a, b].map(({ pages, find }) => [pages.page(), pages.rotation(), find.matches().length])).toEqual([
      [2, 0, 3],
      [30, 90, 0],
    ]);
    expect([search, view.one('#own')].map((field) => press(field, '+', { ctrlKey: true }))).toEqual([
      true,
      false,
    ]);

    view.host.active.set(0);
    await eventually(() => [shown()[0], view.named('Zoom in')[0].ariaDisabled], ['', 'true']);
  });

  it('are all disabled with no viewer, and leave a viewer inside their element its own buttons', async () => {
    const view = await mount(
      `<section [pdfControlsFor]="null"><header><pdf-open-file /></header>
        <pdf-viewer src="/fixtures/pages-3.pdf"><pdf-shy-button label="Approve" show="always-visible" /></pdf-viewer>
      </section>`,
    );
    expect(view.one('header button').matches(':disabled, [aria-disabled=true]')).toBeTrue();
    await eventually(() => view.named('Approve').length, 1);
  });

  it("go shy in a toolbar, which takes the viewer's projected buttons and its plugins'", async () => {
    const view = await mount(
      `<header [pdfControlsFor]="a"><pdf-toolbar><pdf-paging-area /><pdf-print /></pdf-toolbar></header>
      ${viewer('a', 'pages-3', `<pdf-editor [tools]="['ink']" /><pdf-shy-button label="Own" />`)}`,
      {},
      { imports: [PdfEditor] },
    );
    const all = ['First page', 'Previous page', 'Page', 'Next page', 'Last page', 'Print', 'Draw', 'Own'];
    await eventually(() => outlineOf(view, 'header'), all);
    await resize(view, 220);
    await view.click('More tools');
    await until(() => view.one('pdf-menu-popup:popover-open'));
    const reached = [...controlsIn(view, 'header'), ...controlsIn(view, 'pdf-menu-popup')];
    expect(reached.map(({ ariaLabel }) => ariaLabel).sort()).toEqual([...all, 'More tools'].sort());
  });

  it('have the look that they have inside, before any viewer exists, and restyle nothing else', async () => {
    const header =
      '<header [pdfControlsFor]="null"><pdf-toolbar><pdf-open-file /><pdf-page-number /></pdf-toolbar><p>Own</p></header><p>Own</p>';
    const look = (element) => {
      const { width, height, font, color, backgroundColor, borderRadius, colorScheme } =
        getComputedStyle(element);
      return { width, height, font, color, backgroundColor, borderRadius, colorScheme };
    };
    const parts = (view) =>
      ['pdf-open-file button', 'pdf-page-number input'].map((selector) => look(view.one(selector)));
    const outside = render(header);
    await until(() => outside.named('Open file').length);
    const [inHeader, beside] = outside.all('p').map(look);
    expect(inHeader).toEqual(beside);
    const expected = parts(outside);
    outside.fixture.destroy();
    expect(parts(render('<pdf-viewer />'))).toEqual(expected);
  });
});
