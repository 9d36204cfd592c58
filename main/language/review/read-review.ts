import { createHash } from 'node:crypto';
import { MOST_REMARKS, type Remark } from '../../../shared/review';
import { isGenerated, readRevisions, type Revision } from '../../compiler/readers/docx/revisions';
import { ImportError } from '../../compiler/readers/reader';
import { Refusal } from '../edits';
import { contextsOf, isWord, Matcher, tokensOf } from './matching';

/** Each remark keeps a copy of its paragraph. */
const MOST_QUOTED = 16_000_000;

/** The comments and tracked changes of a Word file. Throws a `Refusal` that starts with `name`. */
export function readReview(name: string, bytes: Uint8Array): Remark[] {
  try {
    return remarksIn(bytes);
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    throw new Refusal(`${name} cannot be read: ${error.message}. ${error.hint}`);
  }
}

function remarksIn(bytes: Uint8Array): Remark[] {
  const paragraphs = readRevisions(bytes);
  const total = paragraphs.reduce((sum, { revisions }) => sum + revisions.length, 0);
  const quoted = paragraphs.reduce((sum, { text, revisions }) => sum + text.length * revisions.length, 0);
  if (total > MOST_REMARKS || quoted > MOST_QUOTED) {
    const what =
      total > MOST_REMARKS
        ? `more than ${MOST_REMARKS} comments and changes`
        : 'too many changes in very long paragraphs';
    throw new ImportError(undefined, `it has ${what}`, 'Accept or reject some of them in Word first.');
  }
  const typed = paragraphs.filter((each) => each.text !== '' && !isGenerated(each));
  const contexts = contextsOf(typed.map((each) => ({ ...each, isHeading: each.role === 'heading' })));
  const items = new Map(contexts.map((context, at) => [typed[at], { context }]));
  const matcher = new Matcher([...items.values()]);
  const ids = new Set<string>();
  let last: { context: Remark['paragraph'] } | undefined;

  return paragraphs.flatMap((paragraph) => {
    const own = items.get(paragraph);
    // What is new in an empty paragraph or a new row is shown after the text before it.
    const item = own ?? (paragraph.text || paragraph.isNote ? undefined : last);
    last = own ?? last;
    const context = item?.context ?? { text: paragraph.text, before: '', after: '', heading: '' };
    const revisions = paragraph.revisions.filter(
      ({ kind, text, start, end }) => kind === 'comment' || text || start < end,
    );
    return revisions
      .reverse()
      .map((revision): Revision => {
        if (own) return toWholeWords(revision, context.text);
        const place = item && { start: context.text.length, end: context.text.length };
        const obstacle = paragraph.text ? 'generated' : revision.kind === 'change' ? 'restyled' : undefined;
        return { ...revision, ...place, obstacle: revision.obstacle ?? obstacle };
      })
      .sort((a, b) => a.start - b.start)
      .map((revision): Remark => {
        const rivals = item ? matcher.rivalsOf(item) : { rival: 0, twin: [0, 0] as [number, number] };
        const remark = { ...revision, paragraph: context, ...rivals };
        let id = digest(JSON.stringify(remark));
        while (ids.has(id)) id = digest(id);
        ids.add(id);
        return { id, ...remark };
      });
  });
}

/** A remark's identifier comes from what it says, so that a file which is read twice adds nothing. */
const digest = (text: string): string => createHash('sha1').update(text).digest('hex').slice(0, 16);

/** A change of some letters becomes one of their word, and a comment at a point one on the word there. */
function toWholeWords(revision: Revision, paragraph: string): Revision {
  const { kind, text } = revision;
  let { start, end } = revision;
  const isPoint = kind === 'comment' && start === end;
  const joins = (at: number): boolean => isPoint || (kind === 'change' && isWord(text.at(at) ?? ''));
  let from = 0;
  for (const token of tokensOf(paragraph)) {
    const to = from + token.length;
    if (isWord(token)) {
      if (from < revision.start && (revision.start < to || (revision.start === to && joins(0)))) start = from;
      if (revision.end < to && (from < revision.end || (from === revision.end && joins(-1)))) end = to;
    }
    from = to;
  }
  if (kind === 'comment') return { ...revision, start, end };
  return {
    ...revision,
    start,
    end,
    text: paragraph.slice(start, revision.start) + text + paragraph.slice(revision.end, end),
  };
}
