import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Icon } from '../controls/icon';
import { PdfDocument } from '../document/document';
import { Recovery } from '../document/recovery';
import { DocumentState } from '../document/state';
import { PdfTranslator } from '../i18n/translator';
import { StateTemplates } from './state-templates';

/** What shows in place of the pages, or over them: nothing open, loading, or a failure. */
@Component({
  selector: 'pdf-status',
  imports: [NgTemplateOutlet, Icon],
  templateUrl: './status.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Status {
  private readonly templates = inject(StateTemplates);
  protected readonly document = inject(PdfDocument);
  protected readonly state = inject(DocumentState);
  protected readonly canRetry = inject(Recovery).canRetry;
  protected readonly translator = inject(PdfTranslator);
  protected readonly t = this.translator.text;

  protected readonly custom = computed(() => {
    const { loading, empty, error } = this.templates;
    const status = this.document.status();
    const template = { loading, empty, failed: error, ready: null }[status]?.items().at(-1);
    return (
      template && {
        template,
        context: { $implicit: status === 'failed' ? this.document.error() : this.document.progress() },
      }
    );
  });
  protected readonly percent = computed(() => {
    const progress = this.document.progress();
    return progress?.total ? Math.round((100 * progress.loaded) / progress.total) : null;
  });
}
