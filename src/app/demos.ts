// To add a demo, write demos/<name>.ts and list it here. The file's default export is the component, and the
// comment above that is the page's introduction. A `class="controls"` row above the viewer is styled for it.
import type { Type } from '@angular/core';

export interface Demo {
  /** The name of its file. */
  readonly name: string;
  readonly path: string;
  readonly title: string;
  readonly load: () => Promise<{ default: Type<unknown> }>;
}

function demo(name: string, title: string, load: Demo['load']): Demo {
  return { name, path: name === 'home' ? '' : name, title, load };
}

export const GROUPS: Record<string, readonly Demo[]> = {
  Basics: [
    demo('home', 'The viewer', () => import('./demos/home')),
    demo('sources', 'Sources and errors', () => import('./demos/sources')),
    demo('unsaved', 'Unsaved changes', () => import('./demos/unsaved')),
    demo('two-way', 'Two-way state', () => import('./demos/two-way')),
    demo('three-viewers', 'Three viewers', () => import('./demos/three-viewers')),
    demo('themes', 'Themes', () => import('./demos/themes')),
    demo('languages', 'Languages', () => import('./demos/languages')),
  ],
  Find: [
    demo('find', 'Find from code', () => import('./demos/find')),
    demo('find-matcher', 'A mode of your own', () => import('./demos/find-matcher')),
    demo('find-subclass', 'Override one step', () => import('./demos/find-subclass')),
    demo('find-server', 'Search on a server', () => import('./demos/find-server')),
    demo('ocr', 'Search a scan', () => import('./demos/ocr')),
    demo('find-ocr', 'Words from a server', () => import('./demos/find-ocr')),
  ],
  'Configure and add': [
    demo('controls', 'Built-in controls', () => import('./demos/controls')),
    demo('shy-buttons', 'Shy buttons', () => import('./demos/shy-buttons')),
    demo('icons', 'Icons and labels', () => import('./demos/icons')),
    demo('material', 'Material', () => import('./demos/material')),
    demo('groups', 'Groups and menus', () => import('./demos/groups')),
    demo('plugin-controls', 'Plugins’ buttons', () => import('./demos/plugin-controls')),
    demo('toolbar-position', 'Toolbar position', () => import('./demos/toolbar-position')),
    demo('sidebar-tab', 'Sidebar tab', () => import('./demos/sidebar-tab')),
    demo('page-overlay', 'Page overlay', () => import('./demos/page-overlay')),
    demo('states', 'Loading, empty, error', () => import('./demos/states')),
  ],
  Replace: [
    demo('custom-toolbar', 'Toolbar', () => import('./demos/custom-toolbar')),
    demo('custom-floating-bar', 'Floating bar', () => import('./demos/custom-floating-bar')),
    demo('custom-menu', 'Secondary menu', () => import('./demos/custom-menu')),
    demo('custom-findbar', 'Findbar', () => import('./demos/custom-findbar')),
    demo('custom-find-buttons', 'Findbar buttons', () => import('./demos/custom-find-buttons')),
    demo('custom-find-input', 'Findbar input area', () => import('./demos/custom-find-input')),
    demo('custom-sidebar', 'Sidebar', () => import('./demos/custom-sidebar')),
    demo('custom-thumbnail', 'Thumbnail', () => import('./demos/custom-thumbnail')),
    demo('custom-layout', 'Whole layout', () => import('./demos/custom-layout')),
    demo('outside', 'Controls in your header', () => import('./demos/outside')),
    demo('own-actions', 'Download, print, open', () => import('./demos/own-actions')),
    demo('services', 'A UI from the services', () => import('./demos/services')),
  ],
  Reading: [
    demo('layouts', 'Layouts', () => import('./demos/layouts')),
    demo('input', 'Gestures and shortcuts', () => import('./demos/input')),
    demo('presentation', 'Presentation', () => import('./demos/presentation')),
    demo('print', 'Print', () => import('./demos/print')),
    demo('export', 'Download and export', () => import('./demos/export')),
    demo('links', 'Links', () => import('./demos/links')),
    demo('permissions', 'Permissions', () => import('./demos/permissions')),
    demo('rules', 'The app’s own rules', () => import('./demos/rules')),
    demo('watermark', 'Watermark', () => import('./demos/watermark')),
    demo('page-colors', 'Dark and sepia pages', () => import('./demos/page-colors')),
    demo('keep-place', 'Keeping one’s place', () => import('./demos/keep-place')),
    demo('some-pages', 'Some pages only', () => import('./demos/some-pages')),
  ],
  Plugins: [
    demo('editor', 'Annotate and sign', () => import('./demos/editor')),
    demo('review', 'Review together', () => import('./demos/review')),
    demo('highlights', 'Highlights and notes', () => import('./demos/highlights')),
    demo('forms', 'Forms', () => import('./demos/forms')),
    demo('organizer', 'Organizer', () => import('./demos/organizer')),
    demo('redaction', 'Redaction', () => import('./demos/redaction')),
    demo('timeline', 'Timeline', () => import('./demos/timeline')),
    demo('analytics', 'Analytics', () => import('./demos/analytics')),
  ],
};

export const DEMOS = Object.values(GROUPS).flat();
