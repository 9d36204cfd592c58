import type { Edit } from '../../main/language/edits';
import { parsedFileOf } from '../../main/language/places';
import { selectionAfter } from '../../shared/language';
import { type CompileOptions, compileText } from '../support/compile';

export type Texts = Record<string, string>;

const MARKERS = /[‸«»]/g;

/** Compiles files in which ‸ marks the cursor, or « and » the selection. One string is the file a.but.
 * Files whose names have "inc" in them are not sources, but can be included. */
export function inMemory(fixture: string | Texts, options?: CompileOptions) {
  const marked = typeof fixture === 'string' ? { 'a.but': fixture } : fixture;
  const texts = Object.fromEntries(
    Object.entries(marked).map(([name, text]) => [name, text.replace(MARKERS, '')]),
  );
  const sources = Object.fromEntries(Object.entries(texts).filter(([name]) => !name.includes('inc')));
  const { document, diagnostics } = compileText(sources, {
    ...options,
    files: { ...texts, ...options?.files },
  });
  const { file } =
    document.files.find(({ file }) => marked[file.name] !== texts[file.name]) ?? document.files[0];
  const start = Math.max(0, marked[file.name].search(MARKERS));
  const at = { file, start, end: Math.max(start, marked[file.name].indexOf('»') - 1) };

  /** The files after some edits, in the fixture's own shape. With `markers`, the new selection is marked. */
  function after(edits: readonly Edit[], markers = false): any {
    const result = { ...texts };
    let limit = { name: '', start: 0 };
    for (const edit of [...edits]
      .sort((a, b) => a.file.name.localeCompare(b.file.name) || a.start - b.start || a.end - b.end)
      .reverse()) {
      const { name } = edit.file;
      if (name === limit.name && edit.end > limit.start) throw new Error('The edits overlap.');
      limit = { name, start: edit.start };
      const text = result[name] ?? '';
      result[name] = text.slice(0, edit.start) + edit.text + text.slice(edit.end);
    }
    const selection = markers && selectionAfter(edits.map((edit) => ({ ...edit, path: edit.file.name })));
    if (selection) {
      const { path, start, end } = selection;
      const selected = start === end ? '‸' : `«${result[path].slice(start, end)}»`;
      result[path] = result[path].slice(0, start) + selected + result[path].slice(end);
    }
    return typeof fixture === 'string' ? result['a.but'] : result;
  }

  return { document, diagnostics, at, parsed: parsedFileOf(document, file), after };
}
