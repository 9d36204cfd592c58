// Tells the words of a manual from its code, keywords, addresses, comments and markup, for Replace.
import { findAll, walk } from '../compiler/document/walk';
import type { Span } from '../compiler/source/source-file';
import { asciiLowerCase } from '../compiler/syntax/ascii';
import type { ParsedFile } from '../compiler/syntax/parsed-file';
import { shapeOf } from './command-shapes';
import { typedNodes, typedParagraphs } from './conditionals';
import { constructsIn, nameEnd } from './constructs';
import { textOf } from './edits';
import { contains } from './places';

const masks = new WeakMap<ParsedFile, Uint8Array>();

/** 1 for each character of prose. It goes by the markup as typed, so the bodies of macros count too. */
function maskOf(parsed: ParsedFile): Uint8Array {
  const known = masks.get(parsed);
  if (known) return known;
  const mask = new Uint8Array(parsed.file.text.length);
  for (const paragraph of typedParagraphs(parsed)) {
    if (!('inlines' in paragraph) && paragraph.kind !== 'row' && paragraph.kind !== 'macroDefinition')
      continue;
    mask.fill(1, paragraph.start, paragraph.end);
    for (const construct of constructsIn(paragraph)) {
      const shape = shapeOf(construct.name);
      const isCodeLine = construct.name === 'c' && construct.groups.length === 0;
      mask.fill(0, construct.start, isCodeLine ? paragraph.end : nameEnd(construct));
      construct.groups.forEach(({ start, end }, position) => {
        const role = shape?.groups[position] ?? (shape?.repeats ? shape.groups.at(-1) : undefined);
        if (role === 'argument' || role === 'code' || construct.name === 'key') mask.fill(0, start, end);
        mask[start - 1] = mask[end] = 0;
      });
    }
  }
  for (const { start, end } of parsed.comments) mask.fill(0, start, end);
  masks.set(parsed, mask);
  return mask;
}

function typedProse(parsed: ParsedFile, { start, end }: Span): string {
  const mask = maskOf(parsed);
  return parsed.file.text
    .slice(start, end)
    .replace(/[^]/g, (character, at: number) => (mask[start + at] ? character : '\0'));
}

const folded = (text: string): string => asciiLowerCase(text).replace(/\s+/g, ' ');

/** For each index tag, the prose of the terms that have it. */
function proseOfTags(files: readonly ParsedFile[]): Map<string, string> {
  const prose = new Map<string, string>();
  for (const parsed of files) {
    for (const term of findAll('indexTerm', typedNodes(parsed))) {
      const tag = folded(term.tag.text);
      prose.set(tag, `${prose.get(tag) ?? ''}\0${folded(typedProse(parsed, term.tag))}`);
    }
  }
  return prose;
}

/**
 * A test of whether a span of one of these files is all prose. The tag in an `\IM` or `\see` must stay the same as
 * its terms, so it is prose wherever they are.
 */
export function proseFilter(files: readonly ParsedFile[]): (span: Span) => boolean {
  const tagsOf = (parsed: ParsedFile): (Span & { text: string })[] =>
    walk(typedNodes(parsed)).flatMap((node) =>
      node.kind === 'indexMerge' ? node.tags : node.kind === 'indexSee' ? [node.term] : [],
    );
  const byName = new Map(files.map((parsed) => [parsed.file.name, { parsed, tags: tagsOf(parsed) }]));
  const prose = proseOfTags(files);
  return (span) => {
    const { parsed, tags = [] } = byName.get(span.file.name) ?? {};
    const tag = tags.find((each) => contains(each, span));
    if (tag) return prose.get(folded(tag.text))?.includes(folded(textOf(span))) ?? true;
    return parsed !== undefined && !maskOf(parsed).subarray(span.start, span.end).includes(0);
  };
}
