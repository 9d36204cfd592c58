import type { Captioned, Document, Section } from '../../../document/model';
import { findAll, forEachNode, type NodeOfKind } from '../../../document/walk';
import type { Inline } from '../../../syntax/inline';
import type { Caption, Heading, Paragraph } from '../../../syntax/paragraph';
import type { Strip } from '../flow/galley';
import type { Part } from './part';

export interface SetChapter {
  readonly part: Part;
  /** Its rows in the contents. */
  readonly rows: readonly Strip[];
}

/** The nodes whose look depends on something outside their own paragraph. */
const DEPENDENT = ['reference', 'image', 'caption', 'listOf', 'bibliographyItem'] as const;

type Dependent = NodeOfKind<(typeof DEPENDENT)[number]>;

interface Entry {
  readonly chapter: SetChapter;
  readonly paragraphs: readonly Paragraph[];
  readonly dependents: readonly Dependent[];
  readonly facts: readonly unknown[];
}

/**
 * The chapters that have been set in one design. A chapter stands while it has the very same syntax nodes, which
 * last until their file is edited, and while all that it shows of the rest of the document is unchanged.
 */
export class ChapterCache {
  private entries = new Map<Heading, Entry>();

  /** Every chapter of the document, in order. Those that no longer stand are set again, and the rest forgotten. */
  update(document: Document, set: (chapter: Section) => SetChapter): SetChapter[] {
    const { chapters, sequence } = document;
    const reader = new FactReader(document);
    const known = this.entries;
    const entries = new Map<Heading, Entry>();
    let end = 0;
    const all = chapters.map((chapter, at) => {
      const start = sequence.indexOf(chapter.heading, end);
      const next = chapters[at + 1];
      end = next ? sequence.indexOf(next.heading, start + 1) : sequence.length;
      const paragraphs = sequence.slice(start, end);
      const old = known.get(chapter.heading);
      const same = old && areIdentical(old.paragraphs, paragraphs) ? old : undefined;
      const dependents = same?.dependents ?? dependentsIn(paragraphs);
      const facts = reader.factsOf(chapter, dependents);
      const stands = same && areIdentical(same.facts, facts) && !pointsElsewhere(same);
      const entry = stands ? same : { chapter: set(chapter), paragraphs, dependents, facts };
      entries.set(chapter.heading, entry);
      return entry.chapter;
    });
    this.entries = entries;
    return all;
  }
}

function areIdentical(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((each, at) => each === b[at]);
}

/** Whether it has a warning about another file, such as one on a directive, whose place an edit may have moved. */
function pointsElsewhere({ chapter: { part }, paragraphs }: Entry): boolean {
  const isElsewhere = (file: unknown): boolean => !paragraphs.some((paragraph) => paragraph.file === file);
  const files = new Set(part.diagnostics.flatMap(({ span }) => span?.file ?? []));
  return [...files].some(isElsewhere);
}

function dependentsIn(paragraphs: readonly Paragraph[]): Dependent[] {
  const kinds = new Set<string>(DEPENDENT);
  const found: Dependent[] = [];
  forEachNode(paragraphs, (node) => {
    if (kinds.has(node.kind)) found.push(node as Dependent);
  });
  return found;
}

/** Lists what a chapter shows that its own paragraphs do not decide, as values to compare by identity. */
class FactReader {
  private readonly captions: ReadonlyMap<Caption, Captioned>;
  private facts: unknown[] = [];

  constructor(private readonly document: Document) {
    this.captions = new Map(document.captions.map((captioned) => [captioned.caption, captioned]));
  }

  factsOf(chapter: Section, dependents: readonly Dependent[]): unknown[] {
    this.facts = [];
    this.addNumbers(chapter);
    for (const node of dependents) this.add(node);
    // Other chapters decide which entries are cited, and so which are printed.
    if (dependents.some(({ kind }) => kind === 'bibliographyItem')) {
      for (const { keyword, label } of findAll('bibliographyEntry', chapter)) {
        this.facts.push(keyword);
        this.addLabel(label);
      }
    }
    return this.facts;
  }

  private addNumbers({ number, children }: Section): void {
    this.facts.push(number);
    for (const child of children) this.addNumbers(child);
  }

  private add(node: Dependent): void {
    const { document, facts } = this;
    if (node.kind === 'image') facts.push(document.pictures.get(node)?.bytes);
    else if (node.kind === 'caption') this.addLabel(this.captions.get(node)?.label);
    else if (node.kind === 'reference') {
      const target = document.keywords.get(node.keyword.text);
      facts.push(target?.node.kind);
      this.addLabel(target?.label);
    } else if (node.kind === 'listOf') {
      for (const { type, caption } of document.captions) {
        if (type !== node.type) continue;
        facts.push(caption);
        for (const each of dependentsIn([caption])) this.add(each);
      }
    }
  }

  /** Generated labels are made afresh by each compile, so they go by their text. */
  private addLabel(label: readonly Inline[] | undefined): void {
    for (const node of label ?? [])
      this.facts.push(node.kind === 'text' || node.kind === 'literal' ? node.text : node);
  }
}
