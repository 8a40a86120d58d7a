import { computed, inject, Injectable, signal, untracked } from '@angular/core';
import { permissionsAt } from '../engine/document-facts';
import type { OpenDocument } from './load';
import { DocumentState } from './state';

type Edit = 'annotate' | 'fillForms' | 'modify';

/** Asks the reader before the first edit that would void the document's certification. */
@Injectable()
export class CertificationGate {
  private readonly state = inject(DocumentState);
  private readonly asked = signal<{
    readonly open: WeakRef<OpenDocument>;
    readonly proceed?: () => void;
  } | null>(null);
  private readonly waived = new WeakSet<OpenDocument>();

  readonly isAsking = computed(() => {
    const open = this.state.current();
    return !!open && this.asked()?.open.deref() === open;
  });

  /** Whether the edit can go on now. If not, the reader is asked, and `proceed` runs if they agree. */
  passes(edit: Edit, proceed?: () => void): boolean {
    const open = untracked(this.state.current);
    if (!open || this.waived.has(open) || permissionsAt(open.certification)[edit]) return true;
    untracked(() => this.asked.set({ open: new WeakRef(open), proceed }));
    return false;
  }

  answer(agrees: boolean): void {
    const asked = this.asked();
    const open = asked?.open.deref();
    this.asked.set(null);
    if (!agrees || !open) return;
    this.waived.add(open);
    asked?.proceed?.();
  }
}
