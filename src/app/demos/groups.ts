import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { PDF_LENS } from 'ngx-pdf-lens';

/**
 * A group moves as one, and can be a set of choices. A menu is a
 * dropdown or a split button here, and a submenu or a section in
 * the secondary menu. Make the window narrow to see that.
 */
@Component({
  selector: 'app-groups',
  imports: [PDF_LENS],
  template: `
    <div class="controls">
      <output>Status: {{ status() }}. {{ done() }}</output>
    </div>
    <pdf-viewer src="sample.pdf" [customToolbar]="bar" />

    <ng-template #bar>
      <pdf-toolbar>
        <pdf-previous-page />
        <pdf-page-number />
        <pdf-next-page />
        <pdf-shy-separator />
        <pdf-shy-group label="Status" exclusive [(value)]="status">
          <pdf-shy-button label="Draft" value="draft" />
          <pdf-shy-button label="Final" value="final" />
        </pdf-shy-group>
        <pdf-shy-separator />
        <pdf-shy-menu label="Export">
          <pdf-download />
          <pdf-print />
          <pdf-shy-separator />
          <pdf-shy-button label="Copy link" (action)="done.set('Copied.')" />
        </pdf-shy-menu>
        <pdf-shy-menu label="Send" split (action)="done.set('Sent.')">
          <pdf-shy-button
            label="Send tomorrow"
            (action)="done.set('Queued.')"
          />
        </pdf-shy-menu>
      </pdf-toolbar>
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class GroupsDemo {
  readonly status = signal('draft');
  readonly done = signal('');
}
