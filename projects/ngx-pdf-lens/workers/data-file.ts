/** Reads a JSON file beside the worker. The request is synchronous, since pdf.js's decoders cannot wait. */
export function readDataFile(name: string): unknown {
  const request = new XMLHttpRequest();
  request.open('GET', new URL(name, import.meta.url), false);
  request.send();
  return JSON.parse(request.responseText);
}
