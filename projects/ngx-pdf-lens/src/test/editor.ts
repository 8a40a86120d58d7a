import { By } from '@angular/platform-browser';
import { PdfEditor, type PdfEditorTool } from 'ngx-pdf-lens/editor';
import { type Rendered, elementAt, mount, settle, until } from './harness';

export function dragOnScreen(points: readonly (readonly number[])[], init: PointerEventInit = {}): void {
  const target = elementAt(points[0][0], points[0][1])!;
  const send = (name: string, [clientX, clientY]: readonly number[]) =>
    target.dispatchEvent(
      new PointerEvent(name, {
        composed: true,
        bubbles: true,
        pointerId: 1,
        pointerType: 'mouse',
        clientX,
        clientY,
        ...init,
      }),
    );
  send('pointerdown', points[0]);
  for (const point of points.slice(1)) send('pointermove', point);
  send('pointerup', points.at(-1)!);
}

export function middleOf(element: Element): number[] {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

/** The editors of a rendered template, each with a way to switch its tool and wait for that. */
export function editorsIn({ fixture, viewers }: Pick<Rendered, 'fixture' | 'viewers'>) {
  return fixture.debugElement.queryAll(By.directive(PdfEditor)).map((node, index) => {
    const editor: PdfEditor = node.componentInstance;
    const changes: string[] = [];
    editor.changed.subscribe(({ type, annotation }) => changes.push(`${type} ${annotation.type}`));
    const { pages } = viewers[index];
    const sheet = (page = pages.page()) =>
      pages.elementOf(page)?.querySelector<HTMLElement>('.pdf-editor-sheet');
    const use = async (tool: PdfEditorTool | null) => {
      editor.tool.set(tool);
      await until(() => sheet() && sheet()!.getAttribute('data-tool') === tool);
      await settle(2);
    };
    /** The annotations of a page that the editor draws itself. */
    const figures = (page: number, kind?: string) => [
      ...(pages
        .elementOf(page)
        ?.querySelectorAll(`pdf-editor-figures g${kind ? `[data-kind=${kind}]` : ''}`) ?? []),
    ];
    /** Drags through places of the current page as it shows, in its fractions, from whatever is at the first. */
    const drag = async (points: readonly (readonly number[])[], init: PointerEventInit = {}) => {
      const { left, top, width, height } = pages.elementOf(pages.page())!.getBoundingClientRect();
      dragOnScreen(
        points.map(([x, y]) => [left + x * width, top + y * height]),
        init,
      );
      await settle(2);
    };
    return { editor, annotations: editor.annotations, changes, use, figures, drag };
  });
}

/** Mounts a viewer with an editor, beside a field of the host. */
export async function openEditor(attributes = '', src = '/fixtures/reviewed.pdf', own = '', fields = {}) {
  const view = await mount(
    `<pdf-viewer src="${src}" ${attributes}><pdf-editor author="Me" ${own} /></pdf-viewer><input id="outside" />`,
    fields,
    { imports: [PdfEditor] },
  );
  return { ...view, ...editorsIn(view)[0] };
}
