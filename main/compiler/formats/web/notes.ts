/** Footnotes in the site, the EPUB and the preview. A page lies within one chapter, so a number names a note on it. */
import type { NoteMarkup } from './body-options';

/** One footnote. Its text and its further attributes are markup. */
export interface Note {
  readonly number: number;
  readonly html: string;
  readonly attributes: string;
}

// These ids start with a capital, which no section's can.
const noteId = (number: number): string => `Note-${number}`;
const markId = (number: number): string => `NoteMark-${number}`;

export function noteMark(number: number, markup: NoteMarkup): string {
  if (markup === 'unlinked') return `<sup class="note-mark">${number}</sup>`;
  const type = markup === 'epub' ? ' epub:type="noteref"' : '';
  return `<sup class="note-mark"><a id="${markId(number)}" href="#${noteId(number)}" role="doc-noteref"${type}>${number}</a></sup>`;
}

/** Each note starts with its number, which links back to its mark. */
export function noteList(notes: readonly Note[], markup: NoteMarkup): string {
  const written = notes.map(({ number, html, attributes }) => {
    if (markup === 'unlinked')
      return `<p class="footnote"${attributes}><span class="note-number">${number}.</span> ${html}</p>\n`;
    const text = `<a class="note-number" href="#${markId(number)}" role="doc-backlink">${number}.</a> ${html}`;
    const named = `class="footnote" id="${noteId(number)}" role="doc-footnote"`;
    // A reading app shows an aside of this type in a pop-up.
    return markup === 'epub'
      ? `<aside ${named} epub:type="footnote"><p>${text}</p></aside>\n`
      : `<p ${named}>${text}</p>\n`;
  });
  return notes.length > 0 ? `<div class="footnotes">\n${written.join('')}</div>\n` : '';
}
