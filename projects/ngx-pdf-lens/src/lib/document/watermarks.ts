import { computed, inject, Injectable, untracked } from '@angular/core';
import { PdfError } from '../core/error';
import { clamp, range } from '../core/numbers';
import { Settings } from '../core/options';
import type { PageSize } from '../core/types';
import type { PdfWatermark } from '../core/watermark';

/** A watermark on one page, in points. The screen and every picture of the page draw from this. */
export interface WatermarkLayout {
  readonly page: Pick<PageSize, 'width' | 'height'>;
  readonly angle: number;
  readonly opacity: number;
  readonly color: string;
  readonly fontSize: number;
  /** Places count from the page's middle, along the turned axes. A line's place is the middle of its baseline. */
  readonly lines: readonly { readonly text: string; readonly x: number; readonly y: number }[];
  readonly image: HTMLImageElement | null;
  readonly pictures: readonly { x: number; y: number; width: number; height: number }[];
}

const fontOf = (size: number) => `600 ${size}px sans-serif`;
const LINE_HEIGHT = 1.25;
/** The distance from one tile to the next, in widths of a tile, on top of its own size. */
const TILE_GAP = 0.4;

/** The middles of tiles that cover a circle, with every other row shifted like bricks. */
function tilesOver(radius: number, across: number, down: number) {
  const steps = (step: number) => range(-Math.ceil(radius / step) - 1, Math.ceil(radius / step) + 1);
  return steps(down)
    .flatMap((row) =>
      steps(across).map((column) => ({ x: (column + (row % 2) / 2) * across, y: row * down })),
    )
    .filter(({ x, y }) => Math.hypot(x, y) < radius + Math.hypot(across, down) / 2);
}

function layOut(mark: PdfWatermark, image: HTMLImageElement | null, page: PageSize): WatermarkLayout {
  const { text, tiled, angle = image ? 0 : -35, opacity = 0.25, color = '#808080' } = mark;
  const width = clamp(mark.size ?? (tiled ? 0.3 : 0.7), 0.05, 2) * Math.min(page.width, page.height);
  const texts = text ? text.split('\n') : [];
  const ruler = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  ruler.font = fontOf(100);
  const widest = Math.max(...texts.map((line) => ruler.measureText(line).width), 100);
  const fontSize = (100 * width) / widest;
  const imageHeight = image ? (width * image.naturalHeight) / image.naturalWidth || width : 0;
  const height = imageHeight + texts.length * fontSize * LINE_HEIGHT;

  const radius = Math.hypot(page.width, page.height) / 2;
  const gap = TILE_GAP * width;
  const middles = tiled ? tilesOver(radius, width + gap, height + gap) : [{ x: 0, y: 0 }];
  const tops = middles.map(({ x, y }) => ({ x, y: y - height / 2 }));
  const lines = tops.flatMap(({ x, y }) =>
    texts.map((text, index) => ({ text, x, y: y + imageHeight + fontSize * (index * LINE_HEIGHT + 1) })),
  );
  const pictures = image ? tops.map(({ x, y }) => ({ x: x - width / 2, y, width, height: imageHeight })) : [];
  return { page, angle, opacity, color, fontSize, lines, image, pictures };
}

async function loadImage(url: string): Promise<HTMLImageElement> {
  const image = new Image();
  // Without this, a canvas that has the picture could not be read for printing.
  image.crossOrigin = 'anonymous';
  const loading = new Promise((resolve, reject) =>
    Object.assign(image, { onload: resolve, onerror: reject }),
  );
  image.src = url;
  await loading.catch((cause: unknown) => {
    const remedy = 'Check its URL, and that another origin allows this one (CORS).';
    throw new PdfError('assets-missing', `The watermark's image could not be loaded. ${remedy}`, cause);
  });
  return image;
}

/** Lays out and paints the `watermark` option. */
@Injectable()
export class Watermarks {
  private readonly settings = inject(Settings);
  private readonly images = new Map<string, Promise<HTMLImageElement>>();

  readonly option = computed(() => this.settings.get('watermark'));

  of(page: number): PdfWatermark | null {
    const option = this.option();
    const given = typeof option === 'function' ? option(page) : option;
    const mark = typeof given === 'string' ? { text: given } : given;
    return mark?.text || mark?.image ? mark : null;
  }

  async layOut(mark: PdfWatermark, size: PageSize): Promise<WatermarkLayout> {
    return layOut(mark, mark.image ? await this.image(mark.image) : null, size);
  }

  /** Marks a canvas that the page fills, turned by `rotation`. It rejects rather than leave the page unmarked. */
  async paint(canvas: HTMLCanvasElement, size: PageSize, rotation: number): Promise<void> {
    const mark = untracked(() => this.of(size.page));
    if (!mark) return;
    const { angle, opacity, color, fontSize, lines, image, pictures } = await this.layOut(mark, size);
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    const scale = canvas.width / (rotation % 180 ? size.height : size.width);
    context.setTransform(scale, 0, 0, scale, canvas.width / 2, canvas.height / 2);
    context.rotate(((rotation + angle) * Math.PI) / 180);
    Object.assign(context, {
      globalAlpha: opacity,
      fillStyle: color,
      font: fontOf(fontSize),
      textAlign: 'center',
    });
    for (const { x, y, width, height } of pictures) if (image) context.drawImage(image, x, y, width, height);
    for (const { text, x, y } of lines) context.fillText(text, x, y);
  }

  private image(url: string): Promise<HTMLImageElement> {
    const loading = this.images.get(url) ?? loadImage(url);
    this.images.set(url, loading);
    loading.catch(() => this.images.delete(url));
    return loading;
  }
}
