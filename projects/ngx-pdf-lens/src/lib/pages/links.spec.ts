import { eventually, open, render, settle, until } from '../../test/harness';

async function withLinks(attributes = '', fields = {}) {
  const view = await open('structure.pdf', attributes, fields);
  await until(() => view.one('.linkAnnotation a'));
  return { ...view, links: view.all<HTMLAnchorElement>('.page[data-page-number="1"] .linkAnnotation a') };
}

/** Clicks, and says whether the browser would have followed the link. */
function wouldFollow(link) {
  let followed = false;
  document.addEventListener(
    'click',
    (event) => {
      followed = !event.defaultPrevented;
      event.preventDefault();
    },
    { once: true },
  );
  link.click();
  return followed;
}

describe('links', () => {
  it("jump, and go back and forward, without the browser's history", async () => {
    const view = await withLinks();
    const before = [history.length, location.href];
    const scroller = view.one('.pdf-scroller');
    scroller.scrollTop = 123;
    await settle();
    view.links[1].click();
    await eventually(view.viewer.pages.page, 5);
    view.viewer.links.back();
    expect([scroller.scrollTop, view.viewer.links.canGoBack()]).toEqual([123, false]);
    view.viewer.links.forward();
    expect(view.viewer.pages.page()).toBe(5);
    expect([history.length, location.href]).toEqual(before);
    expect(await view.viewer.links.goTo('no-such-name')).toBeFalse();
  });

  it('open elsewhere with noopener, and only with a safe scheme', async () => {
    const view = await withLinks();
    const external = view.links.filter(
      (link) => !link.getAttribute('href')!.startsWith('#') && link.getAttribute('href'),
    );
    expect(external.map(({ href, target, relList }) => [href, target, relList.contains('noopener')])).toEqual(
      [['https://example.org/docs', '_blank', true]],
    );
    expect(wouldFollow(external[0])).toBeTrue();
    const opening = spyOn(window, 'open');
    view.viewer.links.openUrl('javascript:alert(1)');
    expect(opening).not.toHaveBeenCalled();
  });

  it('can be cancelled', async () => {
    const seen: unknown[] = [];
    const view = await withLinks(
      '(linkClick)="seen.push([$event.page, $event.url]); $event.preventDefault()"',
      { seen },
    );
    view.links[0].click();
    await until(() => seen.length);
    expect(wouldFollow(view.links[2])).toBeFalse();
    expect(seen).toEqual([
      [5, null],
      [null, 'https://example.org/docs'],
    ]);
    expect(view.viewer.pages.page()).toBe(1);
  });

  it('can ask first, showing the address', async () => {
    const opening = spyOn(window, 'open');
    const view = await withLinks('[options]="{ confirmExternalLinks: true }"');
    expect(wouldFollow(view.links[2])).toBeFalse();
    expect((await until(() => view.one('[role=dialog]'))).textContent).toContain('https://example.org/docs');
    expect(opening).not.toHaveBeenCalled();
    await view.click('Open');
    expect(opening).toHaveBeenCalledOnceWith('https://example.org/docs', '_blank', 'noopener,noreferrer');
  });

  it('apply a hash, also one given before the document has opened', async () => {
    const { viewer } = render('<pdf-viewer src="/fixtures/structure.pdf" />');
    void viewer.links.goToHash('#page=3&zoom=150&search=lazy%20dog');
    await eventually(
      () => [viewer.find.status(), viewer.find.current()?.page, viewer.pages.zoom()],
      ['complete', 3, 1.5],
    );
    expect(viewer.panels.findbarOpen()).toBeTrue();
    await viewer.links.goToHash('nameddest=section-b&zoom=page-fit&junk=%');
    expect([viewer.pages.page(), viewer.pages.zoom()]).toEqual([5, 'page-fit']);
  });
});
