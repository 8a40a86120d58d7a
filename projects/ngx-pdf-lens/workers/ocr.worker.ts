// A classic worker, which runs tesseract.js's from the app's assets.
interface Scope {
  importScripts(url: string): void;
  readonly trustedTypes?: {
    createPolicy(name: string, rules: object): { createScriptURL(url: string): string };
  };
}

const scope = globalThis as unknown as Scope;
const importScript = scope.importScripts.bind(scope);
try {
  const policy = scope.trustedTypes?.createPolicy('ngx-pdf-lens', { createScriptURL: String });
  // tesseract.js imports its engine by a plain string.
  if (policy) scope.importScripts = (url) => importScript(policy.createScriptURL(url));
} catch {
  // The policy forbids the name. It may still allow plain strings.
}

// tesseract.js gives no answer when its WebAssembly is refused.
addEventListener('unhandledrejection', ({ reason }) =>
  postMessage({ status: 'reject', data: String(reason) }),
);
addEventListener(
  'message',
  (event: MessageEvent<{ payload: string }>) => {
    event.stopImmediatePropagation();
    scope.importScripts(event.data.payload);
    postMessage({ status: 'resolve' });
  },
  { once: true },
);
postMessage('ready');

export {};
