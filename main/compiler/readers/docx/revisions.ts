// Reads a file that has come back from review: its paragraphs as they were sent, and what reviewers did to them.
import { LINE_BREAK, OBJECT, PARAGRAPH_END, type Remark } from '../../../../shared/review';
import { WordPackage } from './package';
import { type Role, Styles } from './styles';
import { characterData, child, type Element, findAll, plainTextOf, valueOf } from './xml';

export type Revision = Pick<Remark, 'kind' | 'author' | 'text' | 'start' | 'end' | 'obstacle'>;

export interface ReviewedParagraph {
  /** With every tracked change rejected. */
  text: string;
  readonly role: Role;
  readonly style: string;
  readonly isNote: boolean;
  /** The changes are in order, and do not overlap. */
  readonly revisions: Revision[];
}

/** Who inserted something, and who deleted it. */
interface Tracking {
  readonly inserter?: string | undefined;
  readonly deleter?: string | undefined;
  readonly obstacle?: Revision['obstacle'];
}

/** A stretch of text, or the edge of a comment. */
type Piece =
  (Tracking & { readonly text: string }) | { readonly edge: string; readonly id: string | undefined };

/** A paragraph as Word holds it. `mark` is how its end is tracked. */
interface TrackedParagraph {
  readonly role: Role;
  readonly style: string;
  readonly pieces: Piece[];
  mark: Tracking;
  readonly restyler: string | undefined;
}

const GENERATED_ROLES: readonly Role[] = ['generated', 'generatedHeading', 'subtitle', 'author'];
export const isGenerated = ({ role }: ReviewedParagraph): boolean => GENERATED_ROLES.includes(role);

const authorOf = (element: Element | undefined): string | undefined =>
  element && (element.attributes.author ?? '');

/** The body, and then the notes. Throws an `ImportError` if the file is damaged, encrypted or huge. */
export function readRevisions(bytes: Uint8Array): ReviewedParagraph[] {
  const file = new WordPackage(bytes);
  const reader = new RevisionReader(new Styles(file.related('styles').root), file.related('comments').root);
  reader.readStory(file.body, false, {});
  for (const type of ['footnotes', 'endnotes'])
    for (const note of file.related(type).root.children)
      if (!reader.deletedNotes.has(`${note.name}Reference ${note.attributes.id}`))
        reader.readStory(note, true, {});
  return reader.finish();
}

class RevisionReader {
  readonly deletedNotes = new Set<string>();
  private readonly paragraphs: ReviewedParagraph[] = [];
  /** Those whose place has not been met yet. */
  private readonly comments: Map<string | undefined, Element>;
  /** Those whose range has started in the paragraph that is being read. */
  private readonly openComments = new Map<string | undefined, Revision>();

  constructor(
    private readonly styles: Styles,
    comments: Element,
  ) {
    this.comments = new Map(comments.children.map((comment) => [comment.attributes.id, comment]));
  }

  readStory(container: Element, isNote: boolean, tracking: Tracking): void {
    let run: TrackedParagraph[] = [];
    for (const element of findAll(container, 'p', 'tr')) {
      if (element.name === 'p') {
        run.push(this.tracked(element, tracking));
        continue;
      }
      this.addParagraphs(run, isNote);
      run = [];
      const row = trackingOf(child(element, 'trPr'));
      const isTracked = row.inserter !== undefined || row.deleter !== undefined;
      for (const cell of findAll(element, 'tc'))
        this.readStory(cell, isNote, isTracked ? { ...row, obstacle: 'table' } : tracking);
    }
    this.addParagraphs(run, isNote);
    for (const box of findAll(container, 'tr', 'txbxContent'))
      if (box.name !== 'tr') this.readStory(box, true, tracking);
  }

  finish(): ReviewedParagraph[] {
    const revisions = [...this.comments.values()].map((comment) => commentAt(comment, 0));
    return [...this.paragraphs, { text: '', role: 'text', style: '', isNote: true, revisions }];
  }

  private tracked(paragraph: Element, around: Tracking): TrackedParagraph {
    const pieces: Piece[] = [];
    let restyler: string | undefined;
    const add = (element: Element, tracking: Tracking): void => {
      const { name, attributes } = element;
      const isMove = name === 'moveTo' || name === 'moveFrom';
      const isObject = /^(drawing|pict|object|oMath|sym|(foot|end)noteReference)$/.test(name);
      const text = isObject ? OBJECT : name === 'br' || name === 'cr' ? LINE_BREAK : characterData(element);
      if (isObject && tracking.deleter !== undefined) this.deletedNotes.add(`${name} ${attributes.id}`);
      if (text !== undefined || name === 'fldChar')
        return void pieces.push({
          ...tracking,
          text: text ?? '',
          ...((isObject || text === undefined) && asRich(tracking)),
        });
      if (name.startsWith('comment')) return void pieces.push({ edge: name, id: attributes.id });
      if (name === 'rPr' && tracking.inserter === undefined)
        restyler ??= authorOf(child(element, 'rPrChange'));
      if (name === 'pPr' || name === 'rPr') return;
      let inner = isMove ? { ...tracking, obstacle: 'moved' as const } : tracking;
      if (name === 'ins' || name === 'moveTo') inner = { ...inner, inserter: authorOf(element) };
      if (name === 'del' || name === 'moveFrom') inner = { ...inner, deleter: authorOf(element) };
      const start = pieces.length;
      for (const each of element.children) add(each, inner);
      if (name === 'hyperlink' || name === 'fldSimple') markNewLink(pieces, start);
    };
    add(paragraph, around);
    const properties = child(paragraph, 'pPr');
    const change = child(properties, 'pPrChange');
    if (change && valueOf(change, 'pPr', 'pStyle') !== valueOf(properties, 'pStyle'))
      restyler ??= authorOf(change);
    const { role, style } = this.styles.paragraph(paragraph);
    return { role, style, pieces, mark: trackingOf(child(properties, 'rPr')), restyler };
  }

  /** Takes neighbouring paragraphs, and joins again those that a reviewer split. */
  private addParagraphs(run: readonly TrackedParagraph[], isNote: boolean): void {
    giveMarksToWholeDeletions(run);
    const hasOldText = ({ pieces }: TrackedParagraph): boolean =>
      pieces.some((piece) => 'text' in piece && piece.text !== '' && piece.inserter === undefined);
    let open: ReviewedParagraph | undefined;
    for (const [at, tracked] of run.entries()) {
      const { role, style, pieces, restyler } = tracked;
      const previous = run[at - 1];
      const inserter = pieces.flatMap((piece) => ('text' in piece ? (piece.inserter ?? []) : []))[0];
      const isNew = inserter !== undefined && !hasOldText(tracked);
      // A new paragraph counts as typed at the end of the one before, whichever of the two marks Word calls new.
      const wasSplit = previous?.mark.inserter !== undefined && previous.mark.deleter === undefined;
      const isRejoined =
        previous?.mark.inserter !== undefined && (!hasOldText(tracked) || hasOldText(previous));
      if (open && (isNew || isRejoined)) {
        const isBody = role === 'text' && /^(body text|normal)$/.test(style);
        const isAlike = style === open.style ? role !== 'heading' : isBody && open.role === 'heading';
        const author = previous?.mark.inserter ?? inserter;
        if (isNew || wasSplit)
          this.addPiece(open, {
            text: PARAGRAPH_END,
            inserter: author,
            obstacle: isAlike ? undefined : 'restyled',
          });
      } else {
        this.close(open);
        open = { text: '', role, style, isNote, revisions: [] };
        this.paragraphs.push(open);
      }
      for (const piece of pieces) this.addPiece(open, piece);
      if (restyler !== undefined && !isNew) {
        const text = 'Changed the formatting of this paragraph.';
        open.revisions.unshift({ kind: 'comment', author: restyler, text, start: 0, end: open.text.length });
      }
      const { mark } = tracked;
      if (mark.deleter !== undefined && mark.inserter === undefined && open.text)
        addChange(open, { ...mark, text: PARAGRAPH_END }, open.text.length, open.text.length + 1);
    }
    this.close(open);
  }

  private addPiece(paragraph: ReviewedParagraph, piece: Piece): void {
    const at = paragraph.text.length;
    if ('edge' in piece) return this.addCommentEdge(paragraph, piece.edge, piece.id);
    const { inserter, deleter } = piece;
    // Word puts a space after the number of a note.
    const text = at === 0 && paragraph.isNote && inserter === undefined ? piece.text.trimStart() : piece.text;
    if (inserter === undefined) paragraph.text += text;
    if ((inserter === undefined) !== (deleter === undefined))
      addChange(paragraph, piece, at, paragraph.text.length);
  }

  private addCommentEdge({ text, revisions }: ReviewedParagraph, edge: string, id: string | undefined): void {
    const started = this.openComments.get(id);
    if (started) started.end = text.length;
    this.openComments.delete(id);
    const comment = this.comments.get(id);
    if (!comment) return;
    this.comments.delete(id);
    const revision = commentAt(comment, text.length);
    revisions.unshift(revision);
    if (edge === 'commentRangeStart') this.openComments.set(id, revision);
  }

  /** A comment on several paragraphs stays with the first. */
  private close(paragraph: ReviewedParagraph | undefined): void {
    for (const comment of this.openComments.values()) comment.end = paragraph?.text.length ?? 0;
    this.openComments.clear();
  }
}

function trackingOf(properties: Element | undefined): Tracking {
  const [moveTo, moveFrom] = [child(properties, 'moveTo'), child(properties, 'moveFrom')];
  return {
    inserter: authorOf(child(properties, 'ins') ?? moveTo),
    deleter: authorOf(child(properties, 'del') ?? moveFrom),
  };
}

/** Plain text cannot stand for a new picture, note, field or link. */
const asRich = ({ inserter, obstacle }: Tracking): Tracking | undefined =>
  inserter === undefined ? undefined : { obstacle: obstacle ?? 'rich' };

function markNewLink(pieces: Piece[], start: number): void {
  const within = pieces.slice(start);
  if (within.some((piece) => 'text' in piece && piece.inserter === undefined)) return;
  within.forEach((piece, at) => 'text' in piece && (pieces[start + at] = { ...piece, ...asRich(piece) }));
}

/** A paragraph can be deleted with the mark before it in place of its own, and means the same. */
function giveMarksToWholeDeletions(run: readonly TrackedParagraph[]): void {
  for (let at = run.length - 1; at > 0; at--) {
    const [previous, paragraph] = [run[at - 1], run[at]];
    if (!paragraph || previous?.mark.deleter === undefined || paragraph.mark.deleter !== undefined) continue;
    const isGone = paragraph.pieces.every(
      (piece) => !('text' in piece && piece.text) || piece.deleter !== undefined,
    );
    if (isGone) [previous.mark, paragraph.mark] = [paragraph.mark, previous.mark];
  }
}

function commentAt(comment: Element, at: number): Revision {
  return { kind: 'comment', author: authorOf(comment) ?? '', text: plainTextOf(comment), start: at, end: at };
}

/** Changes that touch, or that are within one word, are one change. */
function addChange(
  paragraph: ReviewedParagraph,
  piece: Tracking & { text: string },
  start: number,
  end: number,
): void {
  const { inserter, deleter, obstacle } = piece;
  const text = inserter === undefined ? '' : piece.text;
  const author = inserter ?? deleter ?? '';
  const last = paragraph.revisions.at(-1);
  const between = last && start - last.end < 40 ? paragraph.text.slice(last.end, start) : ' ';
  if (last?.kind !== 'change' || !/^[\p{L}\p{M}\p{N}]*$/u.test(between))
    return void paragraph.revisions.push({ kind: 'change', author, text, start, end, obstacle });
  last.text += between + text;
  last.end = end;
  last.obstacle ??= obstacle;
  if (!last.author.includes(author)) last.author += `, ${author}`;
}
