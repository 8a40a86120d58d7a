import { PdfError, ɵisOffline, ɵofflineError } from 'ngx-pdf-lens';
import type { Entry } from './store';

/** pdf.js's script interpreter: QuickJS in WebAssembly, with no way to the page or the network. */
export interface Sandbox {
  readonly support: { win: object };
  create(data: object): void;
  dispatchEvent(event: Entry): void;
  nukeSandbox(): void;
}

export interface SandboxListener {
  /** Runs what a script has put off. */
  later(work: () => void): void;
  update(detail: Entry): void;
  alert(message: string): void;
}

/** Starts a sandbox that talks to its listener only. pdf.js would have all of them talk through `window`. */
export async function loadSandbox(
  assets: string,
  listener: SandboxListener,
  signal: AbortSignal,
): Promise<Sandbox> {
  const url = `${assets}pdf.sandbox.js`;
  let sandbox: Sandbox;
  try {
    const { QuickJSSandbox } = await import(/* webpackIgnore: true */ /* @vite-ignore */ url);
    sandbox = await QuickJSSandbox(`${assets}wasm/`);
  } catch (cause) {
    if (ɵisOffline()) throw ɵofflineError(url, cause);
    const remedy = "Check that the assets are served, and that the page's policy allows 'wasm-unsafe-eval'.";
    throw new PdfError(
      'assets-missing',
      `The form's scripts cannot run: ${url} did not start. ${remedy}`,
      cause,
    );
  }
  signal.throwIfAborted();
  sandbox.support.win = {
    URL,
    CustomEvent,
    console,
    setTimeout: (work: () => void, delay: number) => setTimeout(() => listener.later(work), delay),
    setInterval: (work: () => void, delay: number) => setInterval(() => listener.later(work), delay),
    clearTimeout: (timer: number) => clearTimeout(timer),
    clearInterval: (timer: number) => clearInterval(timer),
    dispatchEvent: ({ detail }: CustomEvent<Entry>) => listener.update(detail),
    // The browser's own dialogs would halt the page, and speak in its name.
    alert: (message: string) => listener.alert(message),
    confirm: () => false,
    prompt: () => null,
  };
  return sandbox;
}
