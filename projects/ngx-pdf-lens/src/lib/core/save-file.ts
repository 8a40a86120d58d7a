/** Browsers read the address some time after the click. */
const REVOKE_AFTER_MS = 10_000;

/** Hands a file to the browser's downloads. */
export function saveFile(content: Blob, name: string, lifetime: AbortSignal): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  const revoke = () => {
    URL.revokeObjectURL(link.href);
    clearTimeout(timer);
    lifetime.removeEventListener('abort', revoke);
  };
  const timer = setTimeout(revoke, REVOKE_AFTER_MS);
  lifetime.addEventListener('abort', revoke);
}
