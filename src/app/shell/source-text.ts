const KINDS = {
  comment: /\/\*[^]*?\*\/|(?<=^|\s)\/\/.*|<!--[^]*?-->/,
  string: /'[^'\n]*'|"[^"]*"/,
  tag: /(?<=<\/|[\s`>]<)[a-z][\w-]*/,
  keyword:
    /@\w+|(?<=^|[\s(])(?:async|await|class|const|default|export|extends|function|import|new|override|private|protected|readonly|return)(?= )/,
};

const TOKEN = new RegExp(
  Object.values(KINDS)
    .map(({ source }) => `(${source})`)
    .join('|'),
);

/** Cuts code into pieces to colour. Joined, they are the code again. */
export function tokensOf(code: string): { kind: string | null; text: string }[] {
  // Splitting gives the text between two tokens, then one slot per kind, and so on.
  const slots = [null, ...Object.keys(KINDS)];
  return code
    .split(TOKEN)
    .flatMap((text, index) => (text ? [{ kind: slots[index % slots.length], text }] : []));
}

/** The comment above the component that a file exports by default. */
export function introductionOf(code: string): string {
  const above = code.slice(0, code.lastIndexOf('@Component', code.indexOf('export default')));
  const comment = above.slice(above.lastIndexOf('/**'));
  return (
    /^\/\*\*([^]*)\*\/\s*$/
      .exec(comment)?.[1]
      .replace(/\s*\n\s*\*?\s*/g, ' ')
      .trim() ?? ''
  );
}
