import { PdfScreen } from 'ngx-pdf-lens';
import { PdfHighlights } from 'ngx-pdf-lens/highlights';
import { eventually, fixtureUrl, mount, settle, until } from '../../test/harness';

const STYLES = [
  'scale: 0.75',
  'transform: scale(1.2, 0.8)',
  'zoom: 0.8',
  'rotate: 90deg; scale: 0.6',
  'transform: rotate(20deg) scale(0.6)',
];

/** Where a point of an element is on screen, by the browser's own layout of a dot that is put there. */
function onScreen(element: HTMLElement, left: string, top: string) {
  const dot = element.appendChild(document.createElement('div'));
  dot.style.cssText = `position: absolute; left: ${left}; top: ${top}; width: 0; height: 0`;
  const { x, y } = dot.getBoundingClientRect();
  // Before `zoom` was a standard, a browser left it out of the boxes that it measured.
  const zoom =
    'currentCSSZoom' in dot ? 1 : Number(dot.closest<HTMLElement>('[style*=zoom]')?.style.zoom ?? 1);
  dot.remove();
  return { clientX: x * zoom, clientY: y * zoom };
}

const distance = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
const pointer = (target: Element, type: string, at: object) =>
  target.dispatchEvent(new PointerEvent(type, { bubbles: true, cancelable: true, composed: true, ...at }));

for (const style of STYLES) {
  describe(`inside an element with ${style}`, () => {
    const open = (attributes = '', content = '') =>
      mount(
        `<div style="height: 100%; ${style}">
          <pdf-viewer src="${fixtureUrl('pages-30.pdf')}" ${attributes}>${content}</pdf-viewer>
        </div>`,
        {},
        { imports: [PdfHighlights] },
      );

    it('a position on screen gives its point of the page, and Ctrl+wheel holds that point', async () => {
      const view = await open('zoom="1.5"');
      const point = () => onScreen(view.one('.page'), '60%', '30%');
      const at = point();
      const found = view.inject(PdfScreen).pointAt(at.clientX, at.clientY)!;
      expect(Math.hypot(found.x - 0.6, found.y - 0.3)).toBeLessThan(0.002);
      for (let step = 0; step < 4; step++) {
        const wheel = new WheelEvent('wheel', {
          ...at,
          ctrlKey: true,
          deltaY: -100,
          bubbles: true,
          cancelable: true,
        });
        view.one('.pdf-scroller').dispatchEvent(wheel);
      }
      await until(() => view.viewer.pages.scale() > 2.5);
      await settle();
      expect(distance(point(), at)).toBeLessThan(4);
    });

    it("the hand keeps its grip, and the sidebar's edge follows the pointer", async () => {
      const view = await open('zoom="2" cursorTool="hand" sidebarOpen');
      const area = view.one('pdf-page-area');
      const scroller = view.one('.pdf-scroller');
      const before = [scroller.scrollLeft, scroller.scrollTop];
      pointer(scroller, 'pointerdown', { ...onScreen(area, '400px', '400px'), pointerType: 'mouse' });
      pointer(scroller, 'pointermove', onScreen(area, '350px', '200px'));
      pointer(scroller, 'pointerup', {});
      expect(
        Math.hypot(scroller.scrollLeft - before[0] - 50, scroller.scrollTop - before[1] - 200),
      ).toBeLessThan(3);

      const frame = view.one('.pdf-sidebar-frame');
      const handle = view.one('.pdf-resizer');
      spyOn(handle, 'hasPointerCapture').and.returnValue(true);
      pointer(handle, 'pointermove', onScreen(frame, '320px', '200px'));
      await eventually(() => Math.abs(frame.offsetWidth - 320) <= 2, true);
    });

    it('the popup stands under the selection', async () => {
      const view = await open('zoom="1" style="width: 900px"', '<pdf-highlights />');
      const span = view.all('.textLayer span').find((one) => one.textContent.includes('quick'))!;
      getSelection()!.selectAllChildren(span);
      const popup = await until(() => view.one('pdf-selection-popup'));
      await settle();
      // Without the transform, boxes can be compared as they are.
      view.one('div').style.cssText = 'height: 100%';
      const [box, line] = [popup, span].map((element) => element.getBoundingClientRect());
      getSelection()!.removeAllRanges();
      expect(Math.abs(box.x + box.width / 2 - line.x - line.width / 2)).toBeLessThan(12);
      expect(Math.abs(box.top - line.bottom - 8)).toBeLessThan(8);
    });
  });
}

describe('the infinite scroll mode', () => {
  /** As Ionic's `ion-content`: what scrolls is in a shadow root, around a slot. */
  class SlottedScroller extends HTMLElement {
    constructor() {
      super();
      const scroller = this.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
      scroller.style.cssText = 'height: 600px; overflow: auto';
      scroller.append(document.createElement('slot'));
    }
  }
  customElements.define('spec-scroller', SlottedScroller);

  for (const style of ['', 'scale: 0.75', 'zoom: 0.8']) {
    it(`follows and moves a scroller that is in a shadow root${style && `, around ${style}`}`, async () => {
      const view = await mount(
        `<div style="transform-origin: top; ${style}"><pdf-viewer src="${fixtureUrl('pages-30.pdf')}" /></div>`,
      );
      const host = view.element.appendChild(document.createElement('spec-scroller'));
      host.append(view.one('div'));
      const scroller = host.shadowRoot!.firstElementChild!;
      const { pages } = view.viewer;
      pages.setScrollMode('infinite');
      await until(() => scroller.scrollHeight > 10_000);
      pages.goTo(12);
      await view.painted(12);
      const { clientY } = onScreen(pages.elementOf(12)!, '0', '0');
      expect(clientY).toBeGreaterThan(0);
      expect(clientY).toBeLessThan(80);
      scroller.scrollTop = 0;
      await eventually(pages.page, 1);
    });
  }
});
