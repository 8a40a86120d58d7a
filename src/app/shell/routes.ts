import type { Routes } from '@angular/router';
import { type Demo, DEMOS } from '../demos';
import { DemoPage } from './demo-page';

/** The build copies the demos' files as they are, so what is shown is what runs. */
async function sourceOf({ name }: Demo): Promise<string> {
  const response = await fetch(`source/${name}.ts`);
  return response.ok ? response.text() : `// The source could not be loaded (${response.status}).`;
}

export const ROUTES: Routes = [
  ...DEMOS.map((demo) => ({
    path: demo.path,
    pathMatch: 'full' as const,
    title: demo.path ? `${demo.title} · ngx-pdf-lens` : 'ngx-pdf-lens: a PDF viewer for Angular',
    component: DemoPage,
    data: { demo },
    resolve: { source: () => sourceOf(demo) },
    children: [{ path: '', loadComponent: demo.load }],
  })),
  { path: '**', redirectTo: '' },
];
