import { unhandled } from '../../../shared/unhandled';
import type { Document, IndexEntry, IndexTag } from '../../compiler/document/model';
import { unicodeEscape } from '../../compiler/source/characters';
import { SourceFile, type Span } from '../../compiler/source/source-file';
import type { IndexTerm, Inline, Style } from '../../compiler/syntax/inline';
import { parseAlone } from '../../compiler/syntax/parse-file';
import { escapeText, Refusal, textOf } from '../edits';
import { comesFromMacro, macroUsesIn, parsedFileOf } from '../places';
import { mergesOf, wordingOf } from '../index-lines';

const STYLE_COMMANDS: Readonly<Record<Style, string>> = {
  emphasis: 'e',
  underline: 'e',
  key: 'key',
  menu: 'menu',
  strong: 's',
  code: 'c',
  weakCode: 'cw',
};

/** Markup that parses back to the same text. */
export function markupOf(inlines: readonly Inline[]): string {
  return inlines.map(nodeMarkup).join('');
}

function nodeMarkup(node: Inline): string {
  switch (node.kind) {
    case 'text':
      return escapeText(node.text);
    case 'literal':
      if (node.startsSubentry) return ' \\|';
      return escapeText(node.text).replaceAll('-', '\\-').replaceAll(' ', '\\_');
    case 'unicode':
      return unicodeEscape(node.text) + (node.fallback ? `{${markupOf(node.fallback)}}` : '');
    case 'styled':
      return `\\${STYLE_COMMANDS[node.style]}{${markupOf(node.children)}}`;
    case 'quoted':
      return `\\q{${markupOf(node.children)}}`;
    case 'link':
      return `\\W{${node.url}}{${markupOf(node.children)}}`;
    case 'reference':
      if (node.children) return `\\R{${node.keyword.text}}{${markupOf(node.children)}}`;
      return `\\${node.capital ? 'K' : 'k'}{${node.keyword.text}}`;
    case 'image':
      return escapeText(node.description);
    case 'indexTerm':
    case 'footnote':
    case 'lineBreak':
      return '';
    default:
      return unhandled(node);
  }
}

function usesMacro(document: Document, span: Span): boolean {
  return macroUsesIn(parsedFileOf(document, span.file), span).length > 0;
}

/** Whether a term is typed with a macro in its braces, as `\i{\product}` is. */
function holdsMacro(document: Document, term: IndexTerm): boolean {
  return !comesFromMacro(parsedFileOf(document, term.file), term) && usesMacro(document, term.tag);
}

/** Whether a tag's name is only the present value of a macro. An `\IM` cannot follow such a name as it changes. */
export function isMacroValue(document: Document, { merges, places }: IndexTag): boolean {
  return merges.length === 0 && places.length > 0 && places.every(({ term }) => holdsMacro(document, term));
}

/** An entry's wording as it was typed, if that uses a macro. */
export function macroWordingOf(document: Document, entry: IndexEntry): string | undefined {
  const merge = mergesOf(entry).find(
    (line) => !comesFromMacro(parsedFileOf(document, line.file), line) && usesMacro(document, line),
  );
  if (merge) return textOf(wordingOf(document, merge)).replace(/\s+/g, ' ');
  const term = entry.tags
    .flatMap(({ merges, places }) => (merges.length === 0 ? places.slice(0, 1) : []))
    .find((place) => holdsMacro(document, place.term))?.term;
  if (!term) return undefined;
  const typed = textOf(term.tag).replace(/\s+/g, ' ');
  const [first] = entry.display;
  const isStyledOutside = first?.kind === 'styled' && first.start < term.tag.start;
  return isStyledOutside ? `\\${STYLE_COMMANDS[first.style]}{${typed}}` : typed;
}

/** Markup for an entry's wording, which keeps its macros. */
export function wordingFor(document: Document, entry: IndexEntry): string {
  return macroWordingOf(document, entry) ?? markupOf(entry.display);
}

/** The wording that a writer typed for an entry, on one line, once it is known to parse. */
export function checkedWording(document: Document, typed: string): string {
  const wording = typed.trim().replace(/\s+/g, ' ');
  const bodies = new Map([...document.macros].map(([name, { body }]) => [name, body.text]));
  const parsed = parseAlone(new SourceFile('', `\\IM{tag} ${wording}`), { bodies, signature: '' });
  const mistake = parsed.diagnostics.find(({ severity }) => severity === 'error');
  if (mistake) throw new Refusal(`That wording has a mistake: ${mistake.message}.`);
  if (parsed.paragraphs.length !== 1) throw new Refusal('The entry needs some wording.');
  return wording;
}
