import { childrenOf, type Node } from '../../compiler/document/walk';
import type { Span } from '../../compiler/source/source-file';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import { textOf } from '../edits';
import { comesFromMacro } from '../places';

const BEYOND_ASCII = /[^\0-\x7f]/gu;

/** A character beyond ASCII that has no fallback. */
export interface CharacterAtRisk extends Span {
  readonly character: string;
  /** Only what is typed in running text can be given a fallback on the spot. */
  readonly form: 'typed' | 'escape' | 'elsewhere';
}

const foundInFile = new WeakMap<ParsedFile, readonly CharacterAtRisk[]>();

export function charactersAtRisk(parsed: ParsedFile): readonly CharacterAtRisk[] {
  const known = foundInFile.get(parsed);
  if (known) return known;
  const { file } = parsed;
  const found: CharacterAtRisk[] = [];
  const scan = (span: Span, form: CharacterAtRisk['form']): void => {
    for (const { 0: character, index } of textOf(span).matchAll(BEYOND_ASCII)) {
      found.push({
        file,
        start: span.start + index,
        end: span.start + index + character.length,
        character,
        form,
      });
    }
  };
  const visit = (node: Node): void => {
    if (node.kind !== 'text' && node.kind !== 'unicode') return childrenOf(node).forEach(visit);
    if (node.kind === 'unicode' && node.fallback) return;
    const characters = node.text.match(BEYOND_ASCII) ?? [];
    if (characters.length === 0) return;
    const form = comesFromMacro(parsed, node) ? 'elsewhere' : node.kind === 'text' ? 'typed' : 'escape';
    if (form === 'typed') scan(node, form);
    else
      for (const character of characters)
        found.push({ file, start: node.start, end: node.end, character, form });
  };
  for (const paragraph of parsed.paragraphs) {
    if (paragraph.kind === 'code')
      for (const line of parsed.typesNonAscii ? paragraph.lines : []) scan(line, 'elsewhere');
    // Only the formats with an index show these.
    else if (paragraph.kind !== 'indexMerge') visit(paragraph);
  }
  foundInFile.set(parsed, found);
  return found;
}
