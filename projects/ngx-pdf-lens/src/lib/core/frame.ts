import { boundsOf, cornersOf, type PdfBox } from './geometry';
import { ancestorsOf } from './shadow-dom';

type Position = readonly [x: number, y: number];

const AXES: Record<string, string | undefined> = { x: '1,0,0', y: '0,1,0', z: '0,0,1' };

/** An element's own turn, scale and skew, in the order in which CSS applies them. */
function transformOf({ display, rotate, scale, transform }: CSSStyleDeclaration): string {
  if (display === 'inline' || display === 'contents') return '';
  const turn = rotate.split(' ');
  const angle = turn.pop();
  const axis = AXES[turn[0] ?? 'z'] ?? turn.join();
  return [
    rotate === 'none' ? '' : `rotate3d(${axis},${angle})`,
    scale === 'none' ? '' : `scale(${scale.split(' ').slice(0, 2).join()})`,
    transform === 'none' ? '' : transform,
  ].join('');
}

/** What the elements around one do to its pixels on their way to the screen. */
function surroundingsOf(element: Element): { matrix: DOMMatrix; zoom: number } {
  const matrix = new DOMMatrix();
  let zoom = 1;
  let isInTopLayer = false;
  for (const around of element.isConnected ? [element, ...ancestorsOf(element)] : []) {
    const style = getComputedStyle(around);
    zoom *= Number(style.zoom) || 1;
    const transform = !isInTopLayer && around !== element && transformOf(style);
    if (transform) matrix.preMultiplySelf(new DOMMatrix(transform));
    isInTopLayer ||= around.matches(':modal, :popover-open, :fullscreen');
  }
  const { a, b, c, d } = matrix;
  // A dialog may open from a scale of 0, which cannot be undone.
  return { matrix: new DOMMatrix(a * d - b * c ? [a, b, c, d, 0, 0] : undefined).scale(zoom), zoom };
}

/**
 * An element's own pixels, as they are now. A pointer's position is in the screen's, and the two differ under CSS
 * transforms and `zoom`.
 */
export class Frame {
  /** The element's border box, from 0, 0. */
  readonly box: PdfBox;
  /** The `zoom` of the element and of those around it. */
  readonly zoom: number;
  private readonly toScreen: DOMMatrix;
  /** Browsers from before `zoom` was a standard leave it out of the boxes that they measure. */
  private readonly measuredZoom: number;

  constructor(element: Element) {
    const { matrix, zoom } = surroundingsOf(element);
    this.zoom = zoom;
    this.measuredZoom = 'currentCSSZoom' in element ? 1 : zoom;
    const bounds = this.onScreen(element.getBoundingClientRect());
    // Offsets are rounded, so they serve only where the bounds of a turned element do not give its size.
    const isTurned = matrix.b !== 0 || matrix.c !== 0;
    const { offsetWidth = element.clientWidth, offsetHeight = element.clientHeight } = element as HTMLElement;
    const width = isTurned ? offsetWidth : bounds.width / Math.abs(matrix.a);
    const height = isTurned ? offsetHeight : bounds.height / Math.abs(matrix.d);
    this.box = { x: 0, y: 0, width, height };
    // However the element is turned, its middle is the middle of its bounds.
    this.toScreen = new DOMMatrix()
      .translate(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2)
      .multiply(matrix)
      .translate(-width / 2, -height / 2);
  }

  fromClient(clientX: number, clientY: number): [number, number] {
    const { x, y } = this.toScreen.inverse().transformPoint({ x: clientX, y: clientY });
    return [x, y];
  }

  toClient([x, y]: Position): [number, number] {
    const point = this.toScreen.transformPoint({ x, y });
    return [point.x, point.y];
  }

  boxFromClient(box: PdfBox): PdfBox {
    return boundsOf(cornersOf(box).map(([x, y]) => this.fromClient(x, y)));
  }

  /** A box that the browser has measured in or beside the element, in a pointer's coordinates. */
  onScreen({ x, y, width, height }: PdfBox): PdfBox {
    const zoom = this.measuredZoom;
    return { x: x * zoom, y: y * zoom, width: width * zoom, height: height * zoom };
  }
}
