import { booleanAttribute, Directive, input, model } from '@angular/core';
import { Registry } from '../core/lifetime';
import { ShyElement } from './shy-element';
import type { ShyItem } from './shy-item';

function inDocumentOrder(a: ShyItem, b: ShyItem): number {
  const other = b.element();
  const position = other && a.element()?.compareDocumentPosition(other);
  return position && position & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1;
}

/** What a group and a menu share. */
@Directive()
export abstract class ShyContainer<T> extends ShyElement {
  /** Its name. */
  readonly label = input('');
  /** Whether its buttons are choices of which one is on: the `pressed` one, or that whose `value` is this one's. */
  readonly exclusive = input(false, { transform: booleanAttribute });
  /** The `value` of the chosen button. Two-way. */
  readonly value = model<T>();

  /** @internal */
  readonly children = new Registry<ShyItem>();

  constructor() {
    super();
    this.register('action');
  }

  /** @internal */
  isDisabled(): boolean {
    return this.config().disabled;
  }

  /** Not a signal, since a child that comes late registers before it has its place in the DOM. */
  protected shownChildren(): ShyItem[] {
    return this.children
      .items()
      .filter((child) => child.element())
      .sort(inDocumentOrder);
  }

  protected ownLabel(): string {
    return this.label();
  }

  protected override isEmpty(): boolean {
    return !this.children.items().some((child) => child.kind === 'action' && child.place() !== 'nowhere');
  }
}
