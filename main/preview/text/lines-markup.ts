import type { Chunk } from '../../compiler/typeset/terminal/output';
import { makePart, type Part } from '../sheet/content';

/** Shows a writer's lines exactly as they are. `markup` gives the HTML of each chunk's text, in order. */
export function linesPart(chunks: readonly Chunk[], markup: (text: string) => string): Part {
  return makePart((mark) => {
    const lines = chunks.map(({ text, span }) => {
      const html = markup(text);
      // The blank line after a paragraph is not part of what is highlighted.
      const end = html.endsWith('\n\n') ? -1 : html.length;
      return `<span class="lines"${mark(span)}>${html.slice(0, end)}</span>${html.slice(end)}`;
    });
    return `<div class="fixed">${lines.join('')}</div>`;
  });
}
