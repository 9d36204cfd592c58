/** The editor asks again at each keystroke, so a long manual need never send all its names. */
export const MOST_SUGGESTIONS = 100;

/** Snippet syntax for text that is to be put in as it is. */
export function literalSnippet(text: string): string {
  return text.replace(/[\\$}]/g, '\\$&');
}
