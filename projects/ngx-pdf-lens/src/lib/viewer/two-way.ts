import { afterRenderEffect, DestroyRef, inject, type Signal, untracked } from '@angular/core';
import { Subject } from 'rxjs';

/** An echo is awaited for two of these in a row, so that a busy main thread cannot run the wait out in one go. */
const HALF_OF_ECHO_WAIT_MS = 500;

/**
 * Joins an input and its change output to a piece of state. An app may hand an emitted value back late, through a
 * store or a URL. By then the reader has moved on, so such an echo must not count as a command.
 */
export class TwoWay<T> {
  readonly changes = new Subject<T>();
  private known: T;
  private command: T | undefined;
  private awaited: { readonly value: T }[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly state: Signal<T>,
    private readonly apply: (value: T) => void,
  ) {
    this.known = untracked(state);
    afterRenderEffect(() => {
      const value = state();
      untracked(() => this.emit(value));
    });
    inject(DestroyRef).onDestroy(() => clearTimeout(this.timer));
  }

  /** `isCommand` says that the value cannot be an echo. */
  receive(value: T | null | undefined, isCommand = false): void {
    const echoed = isCommand ? -1 : this.awaited.findIndex((entry) => entry.value === value);
    if (echoed >= 0) return void this.awaited.splice(0, echoed + 1);
    this.command = value ?? undefined;
    if (value == null) return;
    this.known = value;
    this.apply(value);
    // A value that was corrected to what the state already had would never wake the effect.
    if (this.state() !== value) queueMicrotask(() => this.emit(this.state()));
  }

  /** Applies the input again, for a new document, unless it has only mirrored the reader since it was set. */
  repeat(): void {
    if (this.command !== undefined) this.receive(this.command, true);
  }

  private emit(value: T): void {
    if (value === this.known) return;
    this.known = value;
    if (!this.changes.observed) return;
    this.command = undefined;
    this.awaited.push({ value });
    this.expire();
    this.changes.next(value);
  }

  private expire(): void {
    if (this.timer !== undefined || !this.awaited.length) return;
    const due = new Set(this.awaited);
    const drop = () => {
      this.timer = undefined;
      this.awaited = this.awaited.filter((entry) => !due.has(entry));
      this.expire();
    };
    this.timer = setTimeout(
      () => (this.timer = setTimeout(drop, HALF_OF_ECHO_WAIT_MS)),
      HALF_OF_ECHO_WAIT_MS,
    );
  }
}
