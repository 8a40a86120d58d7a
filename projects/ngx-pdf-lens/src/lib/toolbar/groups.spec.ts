import { signal } from '@angular/core';
import { ALL_PLUGINS, fullViewer } from '../../test/all-plugins';
import { eventually, focused, mount, open, press, until } from '../../test/harness';
import {
  controlsIn,
  focusedName,
  ICON,
  inBar,
  inMenu,
  outlineOf,
  resize,
  toolbarOf,
  viewerWith,
} from '../../test/toolbar';

const PARTS = `
  <pdf-shy-separator />
  <pdf-shy-group label="Status" exclusive priority="20" [(value)]="status">
    @if (hasNew()) { <pdf-shy-button label="New" value="new" /> }
    <pdf-shy-button label="Draft" value="draft" /><pdf-shy-button label="Final" value="final">${ICON}</pdf-shy-button>
  </pdf-shy-group>
  <pdf-shy-separator /><pdf-shy-separator />
  <pdf-shy-menu label="Export" priority="30">
    ${ICON}
    <pdf-shy-separator />
    <pdf-shy-button label="As text" (action)="done.push('text')" />
    <pdf-shy-separator />
    <pdf-shy-menu label="As picture"><pdf-shy-button label="PNG" (action)="done.push('png')" /><pdf-shy-button label="JPEG" /></pdf-shy-menu>
    <pdf-shy-button label="Never" show="hidden" />
  </pdf-shy-menu>
  <pdf-shy-menu label="Send" split priority="40" (action)="done.push('sent')"><pdf-shy-button label="Send later" /></pdf-shy-menu>
  <pdf-shy-menu label="Share" inMenu="section" priority="35"><pdf-shy-button label="By mail" /></pdf-shy-menu>
  <pdf-shy-menu label="Empty"><pdf-shy-button label="Gone" show="hidden" /></pdf-shy-menu>
  <pdf-shy-separator />`;
const fields = () => ({ status: signal('draft'), hasNew: signal(false), done: [] as string[] });
const custom = (width = 1000) =>
  mount(
    `<ng-template #bar><pdf-toolbar><pdf-shy-separator /><pdf-paging-area />${PARTS}</pdf-toolbar></ng-template>` +
      viewerWith('[customToolbar]="bar"'),
    fields(),
    { width },
  );
const projected = (width) => mount(viewerWith('', PARTS), fields(), { width });
const DROPDOWNS = ['Export', 'Send: More tools', 'Share'];
const key = (name) => press(focused(), name);

describe('groups, menus and separators', () => {
  for (const [where, make] of Object.entries({ custom, projected })) {
    it(`reach each action exactly once from 1,400 to 280 px, with no stray separator (${where})`, async () => {
      const view = await make(1400);
      const toolbar = await toolbarOf(view);
      const actions = async () => {
        const shown = inBar(view);
        const names = shown.filter((name) => !DROPDOWNS.includes(name) && name !== 'More tools');
        for (const name of shown.filter((name) => DROPDOWNS.includes(name)))
          names.push(...(await toolbar.getMenuLabels(name)));
        return [...names, ...(await toolbar.getMenuLabels())].sort();
      };
      const all = await actions();
      expect(new Set(all).size).toBe(all.length);
      expect(all).toEqual(
        jasmine.arrayContaining(['Draft', 'As text', 'PNG', 'Send', 'Send later', 'By mail']),
      );
      expect(all.filter((name) => /Never|Gone|Empty/.test(name))).toEqual([]);
      const stray = /^\||\|,\||\|$/;
      for (let width = 1400; width >= 280; width -= 112) {
        await resize(view, width);
        const context = `${width} px`;
        expect(await actions())
          .withContext(context)
          .toEqual(all);
        const boxes = controlsIn(view, 'pdf-toolbar').map((control) => control.getBoundingClientRect());
        // The halves of a split button touch, and Firefox adds up their edges in single precision.
        expect(boxes.every((box, index) => box.right < (boxes[index + 1]?.left ?? width) + 0.001))
          .withContext(context)
          .toBeTrue();
        expect(inBar(view).includes('Draft')).toBe(inBar(view).includes('Final'));
        expect(outlineOf(view, 'pdf-toolbar').join()).withContext(context).not.toMatch(stray);
        if (!inBar(view).includes('More tools')) continue;
        await view.click('More tools');
        await until(() => view.one('pdf-menu-popup:popover-open'));
        expect(outlineOf(view, 'pdf-menu-popup').join()).withContext(context).not.toMatch(stray);
        await view.click('More tools');
      }
      expect(inBar(view)).not.toContain('Export');
    });
  }

  it('keep one separator between neighbours', async () => {
    const view = await custom();
    expect(outlineOf(view, 'pdf-toolbar').slice(4)).toEqual([
      'Last page',
      '|',
      'Draft',
      'Final',
      '|',
      'Export',
      'Send',
      ...DROPDOWNS.slice(1),
    ]);
    await view.click('Export');
    await eventually(() => outlineOf(view, 'pdf-menu-popup'), ['As text', '|', 'As picture']);
  });

  it('make exclusive choices, as radios in the bar and in the menu', async () => {
    const view = await custom();
    const states = () =>
      ['Draft', 'Final'].map((name) => `${view.named(name)[0]?.role} ${view.named(name)[0]?.ariaChecked}`);
    expect([view.one('.pdf-group').role, ...states()]).toEqual(['radiogroup', 'radio true', 'radio false']);
    view.named('Draft')[0].focus();
    expect(
      ['ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowRight'].map((name) => {
        key(name);
        return focusedName();
      }),
    ).toEqual(['Final', 'Draft', 'Final', 'Export']);
    await view.click('Final');
    expect(view.host.status()).toBe('final');

    view.host.hasNew.set(true);
    await resize(view, 280);
    await view.click('More tools');
    await eventually(states, ['menuitemradio false', 'menuitemradio true']);
    expect(outlineOf(view, '[role=group][aria-label=Status]')).toEqual(['New', 'Draft', 'Final']);
    expect(view.named('Final')[0].querySelector('circle')).not.toBeNull();
    await view.click('Draft');
    expect(view.host.status()).toBe('draft');
  });

  it('take the keys of a menu button and of a submenu', async () => {
    const view = await custom();
    const walk = async (...steps: [string, string][]) => {
      for (const [name, target] of steps) {
        key(name);
        await eventually(focusedName, target);
      }
    };
    view.named('Export')[0].focus();
    await walk(
      ['ArrowDown', 'As text'],
      ['ArrowDown', 'As picture'],
      ['ArrowRight', 'PNG'],
      ['End', 'JPEG'],
      ['ArrowDown', 'PNG'],
      ['j', 'JPEG'],
      ['ArrowLeft', 'As picture'],
    );
    await until(() => !view.named('PNG').length);
    await walk(['ArrowRight', 'PNG'], ['Escape', 'As picture']);
    expect(view.named('Export')[0].ariaExpanded).toBe('true');
    await walk(['Escape', 'Export']);
    await until(() => !view.one('pdf-menu-popup:popover-open'));
    await walk(['ArrowUp', 'As picture'], ['Escape', 'Export'], ['ArrowRight', 'Send']);
    expect(view.all('pdf-toolbar [tabindex="0"]').length).toBe(1);
  });

  it('act from the bar and from the menu', async () => {
    const view = await custom();
    const toolbar = await toolbarOf(view);
    for (const width of [1000, 200]) {
      await resize(view, width);
      for (const name of ['Send', 'As text', 'PNG']) await toolbar.choose(name);
      expect(view.host.done.splice(0)).toEqual(['sent', 'text', 'png']);
    }
  });

  it('close a dropdown whose button goes shy', async () => {
    const view = await custom();
    await view.click('Export');
    await until(() => view.one('pdf-menu-popup:popover-open'));
    await resize(view, 200);
    await eventually(() => view.one('pdf-menu-popup:popover-open'), null);
  });

  it('work in a custom secondary menu', async () => {
    const menu = `<ng-template #menu><pdf-secondary-toolbar>${PARTS}</pdf-secondary-toolbar></ng-template>`;
    const view = await mount(menu + viewerWith('[customSecondaryToolbar]="menu"'), fields());
    await view.click('More tools');
    await eventually(
      () => outlineOf(view, 'pdf-menu-popup').slice(-10),
      ['|', 'Draft', 'Final', '|', 'Export', '|', 'Send', 'Send later', '|', 'By mail'],
    );
  });
});

describe('the secondary menu on a phone', () => {
  it("has sections, the commonest first, and the editor's tools behind one entry", async () => {
    const own = [250, 450, 2150].map(
      (order) => `<pdf-shy-button label="At ${order}" order="${order}" show="always-in-secondary-menu" />`,
    );
    const template = fullViewer('src="/fixtures/pages-30.pdf"').replace(
      '<pdf-editor />',
      `<pdf-editor />${own.join('')}`,
    );
    const view = await mount(template, {}, { imports: ALL_PLUGINS, width: 360 });
    await view.click('More tools');
    await eventually(
      () => outlineOf(view, 'pdf-menu-popup').slice(0, 13),
      [
        'At 250',
        '|',
        'Open file',
        'Print',
        'At 2150',
        'Download',
        '|',
        'Annotate',
        'Redact',
        '|',
        'First page',
        'At 450',
        'Last page',
      ],
    );
    await view.click('Annotate');
    await view.click('Draw');
    await until(() => view.one('pdf-editor-bar'));
  });
});

describe('toolbarPosition', () => {
  const box = (view, selector) => view.one(selector).getBoundingClientRect();
  const at = (toolbarPosition, attributes = '') =>
    open('pages-30.pdf', `[options]="options()" ${attributes}`, { options: signal({ toolbarPosition }) });

  it('puts the bar on each side, in tab order too, and mirrors', async () => {
    const view = await at('top');
    const sides = {
      bottom: ['top', 'bottom'],
      start: ['right', 'left'],
      end: ['left', 'right'],
      top: ['bottom', 'top'],
    };
    for (const [toolbarPosition, [ofBar, ofPages]] of Object.entries(sides)) {
      view.host.options.set({ toolbarPosition });
      await eventually(
        () => Math.round(box(view, 'pdf-toolbar')[ofBar] - box(view, 'pdf-page-area')[ofPages]),
        0,
      );
      const [first] = view.all('pdf-toolbar, pdf-page-area');
      expect(first.localName === 'pdf-toolbar').toBe(['top', 'start'].includes(toolbarPosition));
      await eventually(() => inBar(view).filter((name) => name === 'More tools').length, 1);
    }
    const mirrored = await at('start', `[locale]="{ code: 'he', direction: 'rtl', messages: {} }"`);
    expect(box(mirrored, 'pdf-toolbar').right).toBe(1000);
  });

  it('goes shy by height, takes up and down, and opens its menu at the side', async () => {
    const view = await at('start');
    const all = [...inBar(view), ...(await inMenu(view))].sort();
    const tall = inBar(view).length;
    for (let height = 700; height >= 220; height -= 80) {
      await resize(view, 1000, height);
      const boxes = controlsIn(view, 'pdf-toolbar').map((control) => control.getBoundingClientRect());
      expect(boxes.every((one, index) => one.bottom <= (boxes[index + 1]?.top ?? height)))
        .withContext(`${height} px`)
        .toBeTrue();
      expect([...inBar(view), ...(await inMenu(view))].sort()).toEqual(all);
    }
    expect([inBar(view).length < tall, view.one('pdf-toolbar').ariaOrientation]).toEqual([true, 'vertical']);
    view.named('Sidebar')[0].focus();
    expect(
      ['ArrowDown', 'ArrowUp', 'ArrowUp'].map((name) => {
        key(name);
        return focusedName();
      }),
    ).toEqual(['Find in document', 'Sidebar', 'More tools']);
    key('ArrowRight');
    await until(() => view.one('pdf-menu-popup:popover-open'));
    expect(box(view, 'pdf-menu-popup').left).toBeGreaterThan(
      view.named('More tools')[0].getBoundingClientRect().right,
    );
  });
});
