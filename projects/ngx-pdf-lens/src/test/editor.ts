import { By } from '@angular/platform-browser';
import { PdfEditor, type PdfEditorTool } from 'ngx-pdf-lens/editor';
import { mount, type Rendered, settle, until } from './harness';

/** The editors of a rendered template, each with a way to switch its tool and wait for that. */
export function editorsIn({ fixture, viewers }: Pick<Rendered, 'fixture' | 'viewers'>) {
  return fixture.debugElement.queryAll(By.directive(PdfEditor)).map((node, index) => {
    const editor: PdfEditor = node.componentInstance;
    const changes: string[] = [];
    editor.changed.subscribe(({ type, annotation }) => changes.push(`${type} ${annotation.type}`));
    const use = async (tool: PdfEditorTool | null) => {
      const { pages } = viewers[index];
      const layer = () => pages.elementOf(pages.page())?.querySelector('.annotationEditorLayer');
      await until(layer);
      editor.tool.set(tool);
      const name = tool === 'image' ? 'stamp' : tool && tool !== 'comment' ? tool.toLowerCase() : 'non';
      await until(() => layer()?.classList.contains(`${name}Editing`));
      await settle(2);
    };
    return { editor, annotations: editor.annotations, changes, use };
  });
}

/** Mounts a viewer with an editor, beside a field of the host. */
export async function openEditor(attributes = '', src = '/fixtures/reviewed.pdf') {
  const view = await mount(
    `<pdf-viewer src="${src}" ${attributes}><pdf-editor author="Me" /></pdf-viewer><input id="outside" />`,
    {},
    { imports: [PdfEditor] },
  );
  return { ...view, ...editorsIn(view)[0] };
}
