/**
 * pdf.js frees a document's fonts only once its worker has confirmed the end, and meanwhile logs an error for each
 * request in flight. We end the worker at once, busy or dead as it may be, and confirm in its place.
 */
export function confirmTermination(worker: Worker): void {
  worker.postMessage = (message: {
    action?: string;
    sourceName: string;
    targetName: string;
    callbackId: number;
  }) => {
    if (message.action !== 'Terminate') return;
    const { sourceName, targetName, callbackId } = message;
    const data = { sourceName: targetName, targetName: sourceName, callback: 1, callbackId };
    worker.dispatchEvent(new MessageEvent('message', { data }));
  };
}
