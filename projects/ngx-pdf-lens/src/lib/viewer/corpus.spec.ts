import { corpusFiles, describeCorpus } from '../../test/corpus';
import { eventually, inkOf, open, until } from '../../test/harness';

async function checkOutline(view, { outlineItems, outlineDepth }) {
  view.viewer.panels.showSidebar('outline');
  await until(() => view.one('[role=treeitem]'));
  await until(() => {
    for (const twisty of view.all('[role=treeitem][aria-expanded=false] .pdf-twisty')) twisty.click();
    view.fixture.detectChanges();
    return !view.one('[role=treeitem][aria-expanded=false]');
  });
  const levels = view.all('[role=treeitem]').map((row) => Number(row.ariaLevel));
  expect([levels.length, Math.max(...levels)]).toEqual([outlineItems, outlineDepth]);
}

/** The first page, scaled down so that the edges of glyphs do not count. */
function greysOf(view) {
  const context = new OffscreenCanvas(200, 200).getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(view.one('.page canvas'), 0, 0, 200, 200);
  return context.getImageData(0, 0, 200, 200).data.filter((_, index) => index % 4 === 1);
}

async function checkWorkerPainting(file, password, expected) {
  const view = await open(`/corpus/${file}`, '[password]="password" [page]="1" [options]="options"', {
    password,
    options: { renderInWorker: true },
  });
  const differing = greysOf(view).filter((grey, index) => Math.abs(grey - expected[index]) > 32);
  expect(differing.length / expected.length)
    .withContext('painted in a worker')
    .toBeLessThan(0.002);
  expect(view.errors).toEqual([]);
}

describeCorpus('the corpus', () => {
  for (const { file, pages, covers, password, facts = {} } of corpusFiles) {
    it(`opens ${file}, shows its facts, and paints it alike in a worker`, async () => {
      const view = await open(`/corpus/${file}`, '[password]="password" [page]="1"', { password });
      const { document, panels } = view.viewer;
      const greys = covers.includes('xfa') ? null : greysOf(view);
      // For XFA the manifest counts the fallback's pages.
      if (covers.includes('xfa')) expect(view.one('.xfaLayer').childElementCount).toBeGreaterThan(0);
      else expect(document.pageCount()).toBe(pages);
      if (
        covers.some((tag) =>
          ['image-only', 'non-embedded-cjk-font', 'predefined-cmap', 'standard-fonts'].includes(tag),
        )
      ) {
        expect(inkOf(view.one('.page canvas'))?.count).toBeGreaterThan(200);
      }

      const tab = { UseOutlines: 'outline', UseOC: 'layers' }[facts['pageMode']];
      if (tab) expect([panels.sidebarOpen(), panels.sidebarView()]).toEqual([true, tab]);
      if (facts['pageLayout'])
        expect(view.viewer.pages.scrollMode()).toBe(
          facts['pageLayout'] === 'SinglePage' ? 'page' : 'vertical',
        );
      if (facts['outlineItems']) await checkOutline(view, facts as never);
      for (const [name, rows] of [
        ['attachments', 'pdf-attachments button'],
        ['layers', 'pdf-layers input'],
      ]) {
        if (!facts[name]) continue;
        panels.showSidebar(name);
        await eventually(() => view.all(rows).length, facts[name]);
      }
      for (const [index, label] of ((facts['pageLabels'] ?? []) as string[]).entries()) {
        view.viewer.pages.goTo(index + 1);
        await eventually(() => view.one<HTMLInputElement>('pdf-page-number input').value, label);
      }
      if (facts['deniedPermissions']) {
        const denied = ['print', 'modify', 'copy', 'annotate'].filter(
          (flag) => !document.permissions()![flag],
        );
        expect(denied).toEqual(facts['deniedPermissions']);
      }
      expect(view.errors).toEqual([]);
      document.close();
      if (greys) await checkWorkerPainting(file, password, greys);
    });
  }
});
