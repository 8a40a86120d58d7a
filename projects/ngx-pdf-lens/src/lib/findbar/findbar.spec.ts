import { DefaultFindController, providePdfLens, withFindController } from 'ngx-pdf-lens';
import { eventually, focused, open, press, settle, type, until } from '../../test/harness';

async function withFindbar(name = 'text.pdf', options = {}) {
  const view = await open(name, '', {}, options);
  const scroller = view.one('.pdf-scroller');
  scroller.focus();
  press(scroller, 'f', { ctrlKey: true });
  const field = await until(() => view.one<HTMLInputElement>('[role=searchbox]:focus'));
  const count = () => view.one('pdf-find-results-count').textContent;
  const message = () => view.one('pdf-findbar-message-container').textContent.trim();
  const choose = async (mode) => {
    const list = await until(() => view.named('Search mode')[0] as HTMLSelectElement);
    list.value = mode;
    list.dispatchEvent(new Event('change'));
  };
  return { ...view, scroller, field, count, message, choose };
}

describe('the findbar', () => {
  it('searches as one types, steps with Enter, says when it comes round, and closes with Escape', async () => {
    const view = await withFindbar();
    type(view.field, 'lease');
    await eventually(view.count, '1 of 4');
    press(view.field, 'Enter');
    await eventually(view.count, '2 of 4');
    await view.click('Previous match');
    press(view.field, 'Enter', { shiftKey: true });
    await eventually(() => [view.count(), view.message()], ['4 of 4', 'Continued from the end']);
    expect(view.all('.pdf-tick:not(.pdf-current)').length).toBeGreaterThanOrEqual(3);

    expect(press(view.field, 'Escape')).toBeTrue();
    await eventually(() => [view.all('.pdf-find-mark').length, focused() === view.scroller], [0, true]);
    expect(press(view.scroller, 'Escape')).toBeFalse();
    await view.click('Find in document');
    await eventually(() => view.one('pdf-find-results-count')?.textContent, '4 matches');
  });

  it('keeps the rarer options one click away, and fits 320 px with them open', async () => {
    const view = await withFindbar('text.pdf', { width: 320 });
    expect(view.named('Match case')).toEqual([]);
    type(view.field, 'lease');
    await view.click('Search options');
    await view.click('Whole words');
    await eventually(view.count, '1 of 3');
    await view.click('This page only');
    await eventually(view.count, '1 of 1');
    type(view.field, 'tenant');
    await eventually(() => view.all('.pdf-find-mark').length, 2);
    await view.click('Highlight all');
    await eventually(() => view.all('.pdf-find-mark').length, 1);
    await view.click('Match case');
    await eventually(view.count, '1 of 1');
    const edges = view
      .all('pdf-findbar :is(button, input, select)')
      .map((control) => control.getBoundingClientRect().right);
    expect(Math.max(...edges)).toBeLessThanOrEqual(320);
    expect(view.field.offsetWidth).toBeGreaterThan(80);
  });

  it("shows each term's count, and a bad pattern or range inline", async () => {
    const view = await withFindbar();
    await view.click('Search options');
    await view.choose('words');
    type(view.field, 'tenant <b>lease');
    await eventually(() => view.all('.pdf-term').map((term) => term.textContent), ['tenant2', '<b>lease0']);
    await view.choose('regex');
    type(view.field, '(');
    await eventually(
      () => [view.message(), view.field.ariaInvalid],
      ['This is not a valid regular expression.', 'true'],
    );
    type(view.field, 'zebra');
    await eventually(view.message, 'No matches');
    type(view.named('Pages')[0] as HTMLInputElement, 'x');
    await eventually(view.message, 'Enter pages like 3-7, 12.');
  });

  it('shows the mode that a controller insists on', async () => {
    class AlwaysRegex extends DefaultFindController {
      override search(query, options) {
        return super.search(query, { ...options, mode: 'regex' });
      }
    }
    const view = await withFindbar('text.pdf', {
      providers: providePdfLens({}, withFindController(AlwaysRegex)),
    });
    type(view.field, 'le.se');
    await eventually(view.count, '1 of 4');
    await view.click('Search options');
    await view.choose('phrase');
    await eventually(() => view.one<HTMLSelectElement>('pdf-find-mode select').value, 'regex');
  });

  it('says so when a document has no text', async () => {
    const view = await withFindbar('blank.pdf');
    type(view.field, 'a');
    await eventually(view.message, 'This document has no text to search.');
  });

  it('does not search during a composition', async () => {
    const view = await withFindbar();
    view.field.dispatchEvent(new CompositionEvent('compositionstart'));
    type(view.field, 'lea');
    press(view.field, 'Enter', { isComposing: true });
    await settle(20);
    expect(view.viewer.find.status()).toBe('idle');
    view.field.value = 'lease';
    view.field.dispatchEvent(new CompositionEvent('compositionend'));
    await eventually(view.count, '1 of 4');
  });

  it('lists every match with few rows in the DOM, and shows a search from code', async () => {
    const view = await withFindbar('pages-2415.pdf');
    view.viewer.panels.showSidebar('findResults');
    await view.viewer.find.search('brown', { pages: '1-99' });
    await eventually(
      () => [view.field.value, view.one('.pdf-list-heading')?.textContent],
      ['brown', '99 matches'],
    );
    const rows = await until(() => view.all('[role=option]').length > 3 && view.all('[role=option]'));
    expect(rows.length).toBeLessThan(30);
    expect(rows[2].textContent).toContain('The quick brown fox');
    rows[2].click();
    await eventually(view.viewer.pages.page, 3);
  });
});
