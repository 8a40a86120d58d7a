import { NgComponentOutlet, NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  InjectionToken,
  input,
  TemplateRef,
  type Type,
} from '@angular/core';
import type { PdfFeature } from '../core/options';
import { ICON_PATHS, type IconName } from './icon-paths';

/**
 * An icon: text such as an emoji, a glyph of an icon font, a filled SVG path (on a grid of 24 unless it has a `viewBox`),
 * a component such as `MatIcon`, or a template.
 */
export type PdfIcon =
  | string
  | { readonly class: string; readonly text?: string }
  | { readonly path: string; readonly viewBox?: string }
  | { readonly component: Type<unknown>; readonly inputs?: Record<string, unknown> }
  | TemplateRef<unknown>;

/** The name of one of the viewer's icons, or of a plugin's, which has a dot: `'editor.ink'`. */
export type PdfIconName = IconName | `${string}.${string}`;

type IconLookup = (name: PdfIconName) => PdfIcon | null | undefined;

const ICONS = new InjectionToken<IconLookup>('PdfIcons', { factory: () => () => null });

/** Replaces icons, the plugins' too, from a map or a function of the name. One that it lacks stays as it was. */
export function withIcons(
  icons: Partial<Record<PdfIconName, PdfIcon>> | ((name: PdfIconName) => PdfIcon | null | undefined),
): PdfFeature {
  const useFactory = (): IconLookup => {
    const outer = inject(ICONS, { skipSelf: true, optional: true });
    return (name) => (typeof icons === 'function' ? icons(name) : icons[name]) ?? outer?.(name);
  };
  return { providers: [{ provide: ICONS, useFactory }] };
}

/** Any icon, as the members that it has. */
interface IconParts {
  readonly class?: string;
  readonly text?: string;
  readonly path?: string;
  readonly viewBox?: string;
  readonly component?: Type<unknown>;
  readonly inputs?: Record<string, unknown>;
  readonly template?: TemplateRef<unknown>;
}

@Component({
  selector: 'pdf-icon',
  imports: [NgComponentOutlet, NgTemplateOutlet],
  template: `
    @let parts = replacement();
    @if (!parts) {
      <svg class="pdf-stroked" viewBox="0 0 20 20"><path [attr.d]="ownPath()" /></svg>
    } @else if (parts.path) {
      <svg fill="currentColor" [attr.viewBox]="parts.viewBox ?? '0 0 24 24'">
        <path [attr.d]="parts.path" />
      </svg>
    } @else if (parts.component) {
      <ng-container [ngComponentOutlet]="parts.component" [ngComponentOutletInputs]="parts.inputs" />
    } @else if (parts.template) {
      <ng-container [ngTemplateOutlet]="parts.template" />
    } @else {
      <span translate="no" [class]="parts.class">{{ parts.text }}</span>
    }
  `,
  host: { 'aria-hidden': 'true', '[attr.data-icon]': 'name()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Icon {
  readonly name = input<PdfIconName>();
  /** A plugin's own drawing, as strokes on a grid of 20. */
  readonly path = input<string>();
  /** Comes before the app's set. */
  readonly icon = input<PdfIcon>();

  private readonly lookUp = inject(ICONS);
  protected readonly ownPath = computed(() => this.path() ?? ICON_PATHS[this.name() as IconName]);
  protected readonly replacement = computed<IconParts | null | undefined>(() => {
    const name = this.name();
    const icon = this.icon() ?? (name && this.lookUp(name));
    if (icon instanceof TemplateRef) return { template: icon };
    return typeof icon === 'string' ? { text: icon } : icon;
  });
}
