import { unhandled } from '../../../shared/unhandled';
import type { Inline, Reference, Style } from '../syntax/inline';

export type ReferenceText = (reference: Reference) => readonly Inline[];

/** Each piece of a key starts with a zero and a rank, in the order in which Halibut breaks ties. */
const mark = (rank: number): string => String.fromCharCode(0, rank);
const marksFor = (style: number): Marks => ({
  word: mark(1 + style),
  space: mark(6 + style),
  quote: mark(11 + style),
});

interface Marks {
  readonly word: string;
  readonly space: string;
  readonly quote: string;
}

const PLAIN = marksFor(0);
const STYLED: Readonly<Record<Style, Marks>> = {
  emphasis: marksFor(1),
  strong: marksFor(2),
  code: marksFor(3),
  weakCode: marksFor(4),
  key: marksFor(2),
  menu: marksFor(2),
  underline: marksFor(1),
};
const REFERENCE_START = mark(17);
const REFERENCE_END = mark(18);
const LINK_START = mark(20);
const LINK_END = mark(21);
const FALLBACK = mark(30);
const NOT_LETTERS = /[^A-Za-z]+/g;

/** Entries sort first by this: their ASCII letters, without case. */
export function lettersOf(inlines: readonly Inline[], referenceText: ReferenceText): string {
  return wordsOf(inlines, referenceText).replace(NOT_LETTERS, '').toLowerCase();
}

/** Entries with the same letters sort by this: their markup and exact text. If it too is the same, they are one. */
export function tieBreaker(inlines: readonly Inline[], referenceText: ReferenceText): string {
  return new KeyWriter(referenceText).add(inlines, PLAIN).pieces;
}

function wordsOf(nodes: readonly Inline[], referenceText: ReferenceText): string {
  let words = '';
  for (const node of nodes) words += wordsOfNode(node, referenceText);
  return words;
}

function wordsOfNode(node: Inline, referenceText: ReferenceText): string {
  switch (node.kind) {
    case 'text':
    case 'literal':
    case 'unicode':
      return node.text;
    case 'styled':
    case 'quoted':
      return wordsOf(node.children, referenceText);
    case 'reference':
      return node.keyword.text + wordsOf(referenceText(node), referenceText);
    case 'link':
      return node.url + wordsOf(node.children, referenceText);
    case 'image':
      return node.description;
    case 'footnote':
    case 'lineBreak':
    case 'indexTerm':
      return '';
    default:
      return unhandled(node);
  }
}

class KeyWriter {
  pieces = '';
  private lastMark = '';

  constructor(private readonly referenceText: ReferenceText) {}

  add(nodes: readonly Inline[], marks: Marks): this {
    for (const node of nodes) {
      switch (node.kind) {
        case 'text':
          this.addWords(node.text, marks);
          break;
        case 'literal':
          this.addWord(node.text, marks);
          break;
        case 'unicode':
          // As in Halibut, a character with fallback text is a piece of its own.
          if (node.fallback?.length) this.lastMark = '';
          this.addWord(node.text, marks);
          if (node.fallback?.length)
            this.addPiece(
              FALLBACK,
              `${new KeyWriter(this.referenceText).add(node.fallback, PLAIN).pieces}\0\0`,
            );
          break;
        case 'styled':
          this.add(node.children, STYLED[node.style]);
          break;
        case 'quoted':
          this.addPiece(marks.quote, '');
          this.add(node.children, marks).addPiece(marks.quote, '');
          break;
        case 'reference':
          this.addPiece(REFERENCE_START, node.keyword.text);
          this.add(this.referenceText(node), PLAIN).addPiece(REFERENCE_END, '');
          break;
        case 'link':
          this.addPiece(LINK_START, node.url);
          this.add(node.children, marks).addPiece(LINK_END, '');
          break;
        case 'image':
          this.addWord(node.description, marks);
          break;
        case 'footnote':
        case 'lineBreak':
        case 'indexTerm':
          break;
        default:
          unhandled(node);
      }
    }
    return this;
  }

  private addWords(text: string, marks: Marks): void {
    for (const [at, word] of text.split(' ').entries()) {
      if (at > 0) this.addPiece(marks.space, '');
      if (word) this.addWord(word, marks);
    }
  }

  /** Words of one style with nothing between them are one piece. */
  private addWord(text: string, { word }: Marks): void {
    this.pieces += this.lastMark === word ? text : word + text;
    this.lastMark = word;
  }

  private addPiece(start: string, text: string): void {
    this.pieces += start + text;
    this.lastMark = start;
  }
}
