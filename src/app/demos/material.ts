import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PdfViewer, providePdfLens, withIcons } from 'ngx-pdf-lens';
import { PdfEditor } from 'ngx-pdf-lens/editor';
import { PdfHighlights } from 'ngx-pdf-lens/highlights';
import { PdfOrganizer } from 'ngx-pdf-lens/organizer';

const GLYPHS: Record<string, string> = {
  toggleSidebar: 'view_sidebar',
  find: 'search',
  firstPage: 'first_page',
  previousPage: 'chevron_left',
  nextPage: 'chevron_right',
  lastPage: 'last_page',
  zoomOut: 'zoom_out',
  zoomIn: 'zoom_in',
  zoomDropdown: 'pageview',
  goBack: 'arrow_back',
  goForward: 'arrow_forward',
  rotateCw: 'rotate_right',
  rotateCcw: 'rotate_left',
  selectTool: 'text_fields',
  handTool: 'pan_tool',
  scrollMode: 'view_day',
  spreadMode: 'menu_book',
  pageColors: 'dark_mode',
  presentationMode: 'slideshow',
  openFile: 'folder_open',
  print: 'print',
  download: 'file_download',
  documentProperties: 'info',
  secondaryToolbar: 'more_vert',
  thumbnails: 'grid_view',
  outline: 'toc',
  attachments: 'attach_file',
  layers: 'layers',
  findResults: 'manage_search',
  options: 'tune',
  findPrevious: 'expand_less',
  findNext: 'expand_more',
  dropdown: 'arrow_drop_down',
  close: 'close',
  check: 'check',
  expand: 'chevron_right',
  warning: 'warning',
  file: 'description',
  'editor.tools': 'edit',
  'editor.highlight': 'border_color',
  'editor.freeText': 'title',
  'editor.ink': 'gesture',
  'editor.image': 'image',
  'editor.signature': 'draw',
  'editor.comment': 'comment',
  'editor.markup': 'text_format',
  'editor.underline': 'format_underlined',
  'editor.strikeOut': 'strikethrough_s',
  'editor.squiggly': 'waves',
  'editor.insertText': 'keyboard_control_key',
  'editor.replaceText': 'find_replace',
  'editor.eraser': 'auto_fix_normal',
  'editor.shapes': 'category',
  'editor.line': 'horizontal_rule',
  'editor.arrow': 'north_east',
  'editor.rectangle': 'crop_landscape',
  'editor.ellipse': 'radio_button_unchecked',
  'editor.polygon': 'pentagon',
  'editor.polyline': 'polyline',
  'editor.cloud': 'cloud_queue',
  'editor.callout': 'chat_bubble_outline',
  'editor.stamp': 'approval',
  'editor.attachment': 'attach_file',
  'editor.fill': 'format_color_fill',
  'editor.dashes': 'line_style',
  'editor.left': 'format_align_left',
  'editor.center': 'format_align_center',
  'editor.right': 'format_align_right',
  'editor.moreSettings': 'tune',
  'editor.altText': 'subtitles',
  'editor.locked': 'lock',
  'editor.note': 'sticky_note_2',
  'editor.other': 'crop_square',
  'editor.seal': 'verified',
  'editor.undo': 'undo',
  'editor.redo': 'redo',
  'editor.delete': 'delete',
  'editor.done': 'done',
  'highlights.add': 'border_color',
  'highlights.note': 'sticky_note_2',
  'highlights.copy': 'content_copy',
  'highlights.edit': 'edit',
  'highlights.delete': 'delete',
  'highlights.export': 'save_alt',
  'organizer.moveUp': 'arrow_upward',
  'organizer.moveDown': 'arrow_downward',
  'organizer.merge': 'note_add',
  'organizer.extract': 'drive_file_move',
  'organizer.delete': 'delete',
  'organizer.undo': 'undo',
  'organizer.redo': 'redo',
};

const materialIcons = withIcons((name) => ({
  class: 'material-icons',
  text: GLYPHS[name.replace('.selection', '')],
}));

/**
 * withIcons replaces the whole set, the plugins’ too. The colours,
 * corners and type come from the Material theme’s own variables.
 */
@Component({
  selector: 'app-material',
  imports: [PdfViewer, PdfEditor, PdfHighlights, PdfOrganizer],
  template: `
    <pdf-viewer src="sample.pdf">
      <pdf-editor />
      <pdf-highlights />
      <pdf-organizer />
    </pdf-viewer>
  `,
  providers: [providePdfLens({}, materialIcons)],
  // The theme, and the icon font.
  styleUrl: './material.scss',
  styles: `
    pdf-viewer {
      --pdf-accent: var(--mat-sys-primary);
      --pdf-on-accent: var(--mat-sys-on-primary);
      --pdf-surface: var(--mat-sys-surface-container-low);
      --pdf-toolbar-background: var(--mat-sys-surface-container);
      --pdf-backdrop: var(--mat-sys-surface-dim);
      --pdf-text: var(--mat-sys-on-surface);
      --pdf-text-muted: var(--mat-sys-on-surface-variant);
      --pdf-border: var(--mat-sys-outline-variant);
      --pdf-danger: var(--mat-sys-error);
      --pdf-font: var(--mat-sys-body-medium);
      --pdf-radius: var(--mat-sys-corner-large);
      --pdf-control-size: 40px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class MaterialDemo {}
