// Reads WordprocessingML, as ECMA-376 describes it.
import type { Reader } from '../reader';
import { type Block, type Inline, isMark, loss, type Manual, type Origin, paragraph, wordsOf } from '../tree';
import { bookmark, InlineReader } from './inlines';
import { asCode, joinCaptions, joinCodeLines } from './joining';
import { type FlatBlock, nest } from './nesting';
import { Numbering } from './numbering';
import { type Part, WordPackage } from './package';
import { type Role, Styles } from './styles';
import { notBold, readTable } from './tables';
import { child, type Element, findAll, integerOf, plainTextOf, valueOf } from './xml';

export const readDocx: Reader = (file, bytes) => new DocumentReader(file, new WordPackage(bytes)).read();

const onOneLine = (element: Element): string => plainTextOf(element).replace(/\s+/g, ' ');

const isBlank = (node: Inline): boolean =>
  isMark(node) ||
  node.kind === 'lineBreak' ||
  (node.kind === 'text' && node.text.trim() === '') ||
  (node.kind === 'styled' && node.children.every(isBlank));

const isAllCode = (node: Inline): boolean =>
  isBlank(node) || (node.kind === 'styled' && (node.style === 'code' || node.children.every(isAllCode)));

class DocumentReader {
  private readonly styles: Styles;
  private readonly numbering: Numbering;
  /** Those that have not been read yet, by type and number, as in "footnote 3". */
  private readonly notes = new Map<string, { note: Element; part: Part }>();
  private readonly front = { title: [] as string[], subtitle: [] as string[], author: [] as string[] };
  private paragraphs = 0;
  private hasHeading = false;

  constructor(
    private readonly name: string,
    private readonly file: WordPackage,
  ) {
    this.styles = new Styles(file.related('styles').root);
    this.numbering = new Numbering(file.related('numbering').root);
    for (const part of [file.related('footnotes'), file.related('endnotes')])
      for (const note of part.root.children)
        this.notes.set(`${note.name} ${note.attributes.id}`, { note, part });
  }

  read(): Manual {
    const { file, front } = this;
    const blocks = this.readStory(file.body, file.main);
    const property = (name: string): string | undefined =>
      child(file.properties, name)?.text.trim() || undefined;
    return {
      title: front.title.join(' ') || property('title'),
      subtitle: front.subtitle.join(' ') || undefined,
      authors: front.author,
      language: this.styles.language ?? property('language'),
      blocks: [...this.leftOut(), ...blocks],
    };
  }

  /** The report keeps the words that are no part of the text. */
  private leftOut(): Block[] {
    const { file } = this;
    const margins = ['header', 'footer'].flatMap((type) =>
      file.allRelated(type).map(({ root }) => [`the page ${type}`, onOneLine(root)]),
    );
    const comments = file.related('comments').root.children.map((each) => ['the comment', onOneLine(each)]);
    const unused = [...this.notes.values()].map(({ note }) => [`the unused ${note.name}`, onOneLine(note)]);
    const messages = [...margins, ...comments, ...unused]
      .filter(([what, words = '']) => what === 'the comment' || /\p{L}/u.test(words))
      .map(([what, words]) => `${what} "${words}" is left out`);
    return [...new Set(messages)].map((message) => loss({ file: this.name }, message));
  }

  /** The body, a note, a cell or a text box. */
  private readStory(container: Element, part: Part): Block[] {
    const reader = new InlineReader({
      file: this.file,
      part,
      styles: this.styles,
      readNote: (reference, origin) => this.readNote(reference, origin),
      readBlocks: (box) => this.readStory(box, part),
    });
    const isBody = container === this.file.body;
    const flat = findAll(container, 'p', 'tbl', 'bookmarkStart', 'altChunk').flatMap(
      (element): FlatBlock[] => {
        if (element.name === 'p') return this.readParagraph(element, reader, isBody, part);
        const origin = { file: this.name, paragraph: this.paragraphs + 1 };
        const indent = integerOf(child(element, 'tblPr', 'tblInd')?.attributes.w) ?? 0;
        const block =
          element.name === 'tbl'
            ? readTable(element, this.styles, (cell) => this.readStory(cell, part), origin)
            : element.name === 'bookmarkStart'
              ? bookmark(element, this.name)
              : loss(origin, 'an embedded file is left out; save the document in Word to make it text');
        return [{ role: 'text', indent, blocks: [block], origin }];
      },
    );
    return nest(joinCaptions(joinCodeLines(withMarksMoved(flat))));
  }

  private readParagraph(element: Element, reader: InlineReader, isBody: boolean, part: Part): FlatBlock[] {
    if (part === this.file.main) this.paragraphs++;
    const origin = { file: this.name, paragraph: this.paragraphs };
    const format = this.styles.paragraph(element);
    const { inlines, boxes, isGenerated, isRule } = reader.read(element, origin);
    const isEmpty = inlines.every(isBlank);
    const { indent, marker } = this.numbering.next(format);
    const flat = (role: Role, blocks: Block[]): FlatBlock[] => [
      { role, indent, marker: isEmpty ? undefined : marker, blocks, origin },
      ...(boxes.length > 0 ? [{ role: 'text' as const, indent, blocks: boxes, origin }] : []),
    ];
    const { role, level } = format;
    // Plaice makes its own contents and index.
    if (role === 'generatedHeading' || (role === 'generated' && isGenerated)) return flat('text', []);
    if (role === 'code' || (role === 'text' && isBody && !marker && !isEmpty && isCodeLine(element, inlines)))
      return flat('code', asCode(inlines, origin));
    if (isEmpty) return flat('text', isRule || role === 'rule' ? [{ kind: 'rule' }] : inlines.filter(isMark));
    if ((role === 'title' || role === 'subtitle' || role === 'author') && isBody && !this.hasHeading) {
      const isWords = (node: Inline): boolean =>
        node.kind === 'text' || node.kind === 'lineBreak' || 'children' in node;
      this.front[role].push(wordsOf(inlines.filter(isWords)));
      return flat('text', [paragraph(inlines.filter((node) => !isWords(node)))]);
    }
    if (role !== 'heading') return flat(role, [paragraph(inlines)]);
    this.hasHeading = true;
    const isAppendix = marker?.format === 'upperLetter';
    return flat(role, [{ kind: 'heading', level, isAppendix, inlines: notBold(inlines), origin }]);
  }

  private readNote({ name, attributes }: Element, origin: Origin): Inline {
    const key = `${name.replace('Reference', '')} ${attributes.id}`;
    const found = this.notes.get(key);
    if (!found) return loss(origin, `a mark for ${key}, which is missing or already used, is left out`);
    this.notes.delete(key);
    // Word allows no note within a note, and a chain of them could be of any length.
    const isNested = findAll(found.note, 'footnoteReference', 'endnoteReference').length > 0;
    const blocks = isNested
      ? [paragraph([{ kind: 'text', text: onOneLine(found.note) }])]
      : this.readStory(found.note, found.part);
    return { kind: 'footnote', blocks, origin };
  }
}

/** Many writers make a listing by giving whole paragraphs a fixed-width font, and no style. */
function isCodeLine(element: Element, inlines: readonly Inline[]): boolean {
  return inlines.every(isAllCode) && !findAll(element, 'r').some((run) => valueOf(run, 'rPr', 'rStyle'));
}

/** Drops empty paragraphs, and gives marks to the block after them, so that neither parts neighbours. */
function withMarksMoved(flat: readonly FlatBlock[]): FlatBlock[] {
  const kept: FlatBlock[] = [];
  let waiting: Block[] = [];
  for (const block of flat) {
    const [first, ...rest] = block.blocks;
    if (!first || block.blocks.every(isMark)) for (const mark of block.blocks) waiting.push(mark);
    else {
      const marks = waiting.filter(isMark);
      waiting = [];
      if ('inlines' in first)
        kept.push({ ...block, blocks: [{ ...first, inlines: [...marks, ...first.inlines] }, ...rest] });
      else kept.push({ ...block, blocks: [first, ...rest, ...marks] });
    }
  }
  const last = flat.at(-1);
  return last && waiting.length > 0 ? [...kept, { ...last, blocks: waiting }] : kept;
}
