import { signal } from '@angular/core';
import { untilAborted } from '../core/async';
import { PdfError } from '../core/error';

/** A document waits for its password. */
export interface PdfPasswordRequest {
  /** Whether one was tried already. */
  readonly wasWrong: boolean;
}

interface Question extends PdfPasswordRequest {
  readonly mayPrompt: boolean;
  readonly signal: AbortSignal;
  /** Hears of a wrong password while the reader may still try another. */
  notify(error: PdfError): void;
}

export const refusal = (wasWrong: boolean) =>
  wasWrong
    ? new PdfError('wrong-password', 'The password is wrong. Pass the right one in the password input.')
    : new PdfError('password-required', 'The PDF is encrypted. Pass its password in the password input.');

/** Holds a loading document until someone gives its password or gives up. */
export class PasswordGate {
  private readonly asked = signal<PdfPasswordRequest | null>(null);
  private answer?: (password: string | null) => void;

  readonly request = this.asked.asReadonly();

  async ask({ wasWrong, mayPrompt, signal, notify }: Question): Promise<string> {
    if (!mayPrompt) throw refusal(wasWrong);
    const answering = new Promise<string | null>((resolve) => (this.answer = resolve));
    const withdraw = () => this.settle(null);
    signal.addEventListener('abort', withdraw);
    this.asked.set({ wasWrong });
    if (wasWrong) notify(refusal(true));
    const password = await untilAborted(answering, signal);
    signal.removeEventListener('abort', withdraw);
    if (password === null) throw refusal(false);
    return password;
  }

  /** Whether anyone was waiting. */
  submit(password: string): boolean {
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
