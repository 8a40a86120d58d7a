/** Stands in for the browser's dialog, and gives the frame's document once it has been called. */
export function catchPrint(view): Promise<Document> {
  return new Promise((resolve) =>
    view.viewer.events.subscribe(({ type }) => {
      const frame = type === 'print' && view.one('iframe').contentWindow;
      if (frame) frame.print = () => resolve(frame.document);
    }),
  );
}

/** A picture, for `inkOf`. */
export const bitmapOf = async (picture: Blob | string) =>
  (await createImageBitmap(
    typeof picture === 'string' ? await (await fetch(picture)).blob() : picture,
  )) as never;
