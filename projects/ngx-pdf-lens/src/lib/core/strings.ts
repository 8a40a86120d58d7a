/** With `\n` for each line end, as find and the editor have it. */
export const withPlainBreaks = (text = '') => text.replace(/\r\n?/g, '\n');

/** Whether a text has Arabic or Hebrew in it. */
export const hasRightToLeft = (text: string) => /[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(text);
