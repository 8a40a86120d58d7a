import { inject, Injectable, signal } from '@angular/core';
import { untilAborted } from '../core/async';
import { PdfError } from '../core/error';
import { PdfEvents } from '../core/events';
import { Settings } from '../core/options';

/** A document waits for its password. */
export interface PdfPasswordRequest {
  /** Whether one was tried already. */
  readonly wasWrong: boolean;
}

export const refusal = (wasWrong: boolean) =>
  wasWrong
    ? new PdfError('wrong-password', 'The password is wrong. Pass the right one in the password input.')
    : new PdfError('password-required', 'The PDF is encrypted. Pass its password in the password input.');

/** Holds a loading document until someone gives its password or gives up. */
@Injectable()
export class PasswordGate {
  private readonly settings = inject(Settings);
  private readonly events = inject(PdfEvents);
  private readonly asked = signal<PdfPasswordRequest | null>(null);
  private answer?: (password: string | null) => void;

  readonly request = this.asked.asReadonly();
  /** The last password given for the present source. */
  known: string | undefined;

  async ask(wasWrong: boolean, signal: AbortSignal): Promise<string> {
    if (!this.settings.get('passwordPrompt')) throw refusal(wasWrong);
    const answering = new Promise<string | null>((resolve) => (this.answer = resolve));
    const withdraw = () => this.settle(null);
    signal.addEventListener('abort', withdraw);
    this.asked.set({ wasWrong });
    if (wasWrong) this.events.emit({ type: 'failed', error: refusal(true) });
    const password = await untilAborted(answering, signal);
    signal.removeEventListener('abort', withdraw);
    if (password === null) throw refusal(false);
    return password;
  }

  /** Whether anyone was waiting. */
  submit(password: string): boolean {
    this.known = password;
    return this.settle(password);
  }

  cancel(): void {
    this.settle(null);
  }

  private settle(password: string | null): boolean {
    const { answer } = this;
    this.answer = undefined;
    this.asked.set(null);
    answer?.(password);
    return !!answer;
  }
}
