/** pdf.js's legacy build is larger and patches built-ins, so it serves only where one of these is missing. */
export function runsModernBuild(): boolean {
  return (
    'getOrInsertComputed' in Map.prototype &&
    'sumPrecise' in Math &&
    'escape' in RegExp &&
    'toHex' in Uint8Array.prototype
  );
}
