import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatIcon } from '@angular/material/icon';
import { providePdfLens, withIcons } from 'ngx-pdf-lens';
import { ALL_PLUGINS, fullViewer } from '../../test/all-plugins';
import { eventually, focused, mount, press, until } from '../../test/harness';
import { focusedName, inBar, inMenu, toolbarOf, viewerWith } from '../../test/toolbar';

describe('icons and labels', () => {
  it("come from a control's content, in the bar and in the menu, where a ligature is no part of the name", async () => {
    const bar = `<ng-template #bar><pdf-toolbar>
      <pdf-print [show]="show()" label="Paper"><mat-icon>local_printshop</mat-icon></pdf-print>
      <pdf-rotate-page-cw show="always-in-secondary-menu" order="1"><mat-icon>portrait</mat-icon></pdf-rotate-page-cw>
      <pdf-zoom-dropdown show="always-in-secondary-menu"><mat-icon>zoom_in</mat-icon></pdf-zoom-dropdown>
    </pdf-toolbar></ng-template>`;
    const view = await mount(
      bar + viewerWith('[customToolbar]="bar"'),
      { show: signal('auto') },
      { imports: [MatIcon] },
    );
    const glyphs = (selector) =>
      view
        .all(`${selector} .pdf-icon-slot`)
        .filter((slot) => slot.checkVisibility())
        .map((slot) => slot.textContent.trim());
    expect([glyphs('pdf-print'), view.one('pdf-print svg')]).toEqual([['local_printshop'], null]);
    view.host.show.set('always-in-secondary-menu');
    await view.click('More tools');
    await eventually(() => glyphs('pdf-menu-popup'), ['portrait', 'local_printshop', 'zoom_in']);
    press(focused(), 'p');
    expect(focusedName()).toBe('Paper');
  });

  it('come from the controls map, in each form', async () => {
    const template = `<ng-template #own><b>own</b></ng-template>${viewerWith(`[controls]="{
      print: { icon: own, label: 'Paper' },
      download: { icon: { class: 'fa fa-save' } },
      find: { icon: { path: 'M0 0h9v9Z', viewBox: '0 0 9 9' } },
      openFile: { icon: { component: MatIcon, inputs: { fontIcon: 'folder' } } },
      rotateCw: { icon: '↻', label: 'Turn' },
      scrollMode: { icon: '≡', label: 'Flow' }
    }"`)}`;
    const view = await mount(template, { MatIcon });
    const parts = {
      Paper: 'b',
      Download: '.fa.fa-save',
      'Find in document': 'svg[viewBox="0 0 9 9"]',
      'Open file': '[fonticon=folder]',
    };
    for (const [name, selector] of Object.entries(parts)) {
      expect(view.named(name)[0].querySelector(selector)).withContext(name).not.toBeNull();
      expect(view.named(name)[0].querySelector('.pdf-stroked')).withContext(name).toBeNull();
    }
    await view.click('More tools');
    await eventually(
      () =>
        ['Turn', 'Flow'].map((name) =>
          view.one(`[role=menuitem][aria-label=${name}] .pdf-icon-slot`)?.textContent.trim(),
        ),
      ['↻', '≡'],
    );
  });

  it("are all replaced by withIcons, the plugins' too, with an inner set on top", async () => {
    TestBed.configureTestingModule({
      providers: providePdfLens(
        {},
        withIcons((name) => ({ class: 'glyph', text: name })),
      ),
    });
    const providers = providePdfLens({}, withIcons({ print: 'P' }));
    const view = await mount(
      fullViewer('src="/fixtures/reviewed.pdf" sidebarOpen findbarOpen'),
      {},
      { imports: ALL_PLUGINS, providers, width: 1400 },
    );
    await until(() => !view.named('Draw')[0].matches(':disabled'));
    await view.click('Draw');
    await until(() => view.one('pdf-editor-bar') && view.one('pdf-organizer-panel'));
    await view.click('More tools');
    await until(() => view.one('pdf-menu-popup:popover-open'));
    expect(view.all(':is(button, .pdf-select, .pdf-menu-item) svg')).toEqual([]);
    expect(view.all('.glyph').map(({ textContent }) => textContent)).toEqual(
      jasmine.arrayContaining([
        'download',
        'findNext',
        'dropdown',
        'editor.ink',
        'editor.undo',
        'organizer.merge',
        'highlights.note',
      ]),
    );
    expect(view.named('Print')[0].querySelector('pdf-icon')!.textContent).toBe('P');
  });
});

describe("plugins' buttons", () => {
  const withPlugins = (attributes, before = '', fields = {}) =>
    mount(before + fullViewer(`src="/fixtures/pages-3.pdf" ${attributes}`), fields, {
      imports: ALL_PLUGINS,
      width: 1400,
    });

  it('follow the controls map, in the toolbar and in their own panels', async () => {
    const controls = {
      'editor.ink': { label: 'Scribble', icon: '~', order: 1, section: 'start' },
      'editor.image': 'hidden',
      'editor.signature': 'always-in-secondary-menu',
      'editor.freeText': { disabled: true },
      'organizer.merge': 'hidden',
      'organizer.delete': { show: 'auto', label: 'Tear out' },
    };
    const view = await withPlugins('sidebarOpen [controls]="controls"', '', { controls });
    const toolbar = await toolbarOf(view);
    await eventually(() => toolbar.isDisabled('Scribble'), false);
    expect([inBar(view)[0], await toolbar.isDisabled('Text')]).toEqual(['Scribble', true]);
    expect(
      [...inBar(view), ...(await inMenu(view))].filter((name) => /Image|Signature|Draw/.test(name)),
    ).toEqual(['Signature']);
    await eventually(() => [view.named('Tear out').length, view.named('Insert a PDF').length], [2, 0]);
    await toolbar.choose('Tear out');
    await eventually(view.viewer.document.pageCount, 2);
  });

  it('stand where a custom toolbar puts them, and only there', async () => {
    const bar = `<ng-template #bar><pdf-toolbar>
      <pdf-plugin-control name="editor.ink"><i>pen</i></pdf-plugin-control><pdf-plugin-control name="highlights.add" />
      <pdf-plugin-control name="absent.plugin" /><pdf-zoom-in />
    </pdf-toolbar></ng-template>`;
    const view = await withPlugins(
      `[customToolbar]="bar" [controls]="{ 'editor.highlight': 'hidden' }"`,
      bar,
    );
    await eventually(
      () => inBar(view),
      [
        'Draw',
        'Highlight',
        'Zoom in',
        'Mark text',
        'Text',
        'Shapes',
        'Stamp',
        'Image',
        'Signature',
        'Comment',
        'Redact',
      ],
    );
    expect([
      view.named('Draw')[0].querySelector('i')!.textContent,
      view.named('Highlight')[0].ariaDisabled,
    ]).toEqual(['pen', 'true']);
    const line = await until(() =>
      view.all('.textLayer span').find((span) => span.textContent.includes('fox')),
    );
    getSelection()!.selectAllChildren(line);
    await until(() => !view.named('Highlight')[0].ariaDisabled);
    const marks = () => view.all('pdf-highlight-layer *').length;
    const before = marks();
    await view.click('Highlight');
    await eventually(() => marks() > before, true);
  });
});
