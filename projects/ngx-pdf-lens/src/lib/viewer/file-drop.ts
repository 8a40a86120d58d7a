import { inject, Injectable, signal } from '@angular/core';
import { Actions } from '../controls/actions';
import { Settings } from '../core/options';

/** Opens a file that is dropped on the viewer. */
@Injectable()
export class FileDrop {
  private readonly settings = inject(Settings);
  private readonly actions = inject(Actions);

  readonly isOver = signal(false);

  over(event: DragEvent): void {
    if (!this.accepts(event)) return;
    event.preventDefault();
    this.isOver.set(true);
  }

  left({ currentTarget, relatedTarget }: DragEvent): void {
    if (!(currentTarget as Node).contains(relatedTarget as Node | null)) this.isOver.set(false);
  }

  dropped(event: DragEvent): void {
    this.isOver.set(false);
    if (!this.accepts(event)) return;
    event.preventDefault();
    const files = [...(event.dataTransfer?.files ?? [])];
    const file =
      files.find(({ name, type }) => type === 'application/pdf' || /\.pdf$/i.test(name)) ?? files.at(0);
    if (file) this.actions.openFile(file);
  }

  private accepts(event: DragEvent): boolean {
    return (
      this.settings.get('dropToOpen') &&
      !event.defaultPrevented &&
      !!event.dataTransfer?.types.includes('Files')
    );
  }
}
