import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Icon } from '../controls/icon';
import { PdfPages } from '../pages/pages';
import { PdfPresentation } from '../pages/presentation';
import { asBuiltIn, ButtonControl } from './control';
import { PdfShyButton } from './shy-button';

/** Zooms out by a step. */
@Component({
  selector: 'pdf-zoom-out',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfZoomOut)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfZoomOut extends ButtonControl {
  readonly name = 'zoomOut';
  private readonly pages = inject(PdfPages);
  protected override readonly defaults = { closeOnClick: false };
  protected override readonly isEnabled = () => this.isReady() && this.pages.canZoomOut();
  protected readonly run = () => this.pages.zoomOut();
}

/** Zooms in by a step. */
@Component({
  selector: 'pdf-zoom-in',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfZoomIn)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfZoomIn extends ButtonControl {
  readonly name = 'zoomIn';
  private readonly pages = inject(PdfPages);
  protected override readonly defaults = { closeOnClick: false };
  protected override readonly isEnabled = () => this.isReady() && this.pages.canZoomIn();
  protected readonly run = () => this.pages.zoomIn();
}

/** Turns the pages a quarter clockwise. */
@Component({
  selector: 'pdf-rotate-page-cw',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfRotatePageCw)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfRotatePageCw extends ButtonControl {
  readonly name = 'rotateCw';
  private readonly pages = inject(PdfPages);
  protected override readonly defaults = { closeOnClick: false };
  protected readonly run = () => this.pages.rotateBy(90);
}

/** Turns the pages a quarter anticlockwise. */
@Component({
  selector: 'pdf-rotate-page-ccw',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfRotatePageCcw)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfRotatePageCcw extends ButtonControl {
  readonly name = 'rotateCcw';
  private readonly pages = inject(PdfPages);
  protected override readonly defaults = { closeOnClick: false };
  protected readonly run = () => this.pages.rotateBy(-90);
}

/** Makes the mouse select text. */
@Component({
  selector: 'pdf-select-tool',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfSelectTool)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfSelectTool extends ButtonControl {
  readonly name = 'selectTool';
  private readonly pages = inject(PdfPages);
  protected override readonly isPressed = () => this.pages.cursorTool() === 'select';
  protected readonly run = () => this.pages.setCursorTool('select');
}

/** Makes the mouse drag the pages. */
@Component({
  selector: 'pdf-hand-tool',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfHandTool)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfHandTool extends ButtonControl {
  readonly name = 'handTool';
  private readonly pages = inject(PdfPages);
  protected override readonly isPressed = () => this.pages.cursorTool() === 'hand';
  protected readonly run = () => this.pages.setCursorTool(this.isPressed() ? 'select' : 'hand');
}

/** Starts a presentation. It is absent where the browser has no fullscreen. */
@Component({
  selector: 'pdf-presentation-mode',
  imports: [PdfShyButton, Icon],
  templateUrl: './button-control.html',
  viewProviders: [asBuiltIn(() => PdfPresentationMode)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PdfPresentationMode extends ButtonControl {
  readonly name = 'presentationMode';
  private readonly presentation = inject(PdfPresentation);
  protected readonly run = () => void this.presentation.start();
  protected override readonly isAvailable = this.presentation.supported;
}
