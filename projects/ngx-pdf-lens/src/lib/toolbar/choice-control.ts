import { Directive, inject } from '@angular/core';
import type { IconName } from '../controls/icon-paths';
import type { Choice } from '../controls/select';
import { PdfPages } from '../pages/pages';
import { Control } from './control';
import type { ControlName } from './control-config';

/** A built-in control that is a list to choose from. */
@Directive()
export abstract class ChoiceControl extends Control {
  abstract override readonly name: ControlName & IconName;
  protected readonly pages = inject(PdfPages);

  protected abstract readonly choices: () => readonly Choice[];
  protected abstract readonly value: () => string;
  protected abstract choose(value: string): void;
}
