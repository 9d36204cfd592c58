import {
  attribute,
  descendants,
  type Element,
  hasClass,
  idsOf,
  isHeading,
  type Node,
  parentOf,
  wordsIn,
} from './dom';

const REFERENCE_CLASS = /^footnote(-ref(erence)?)?$/;
/** Texinfo, DocBook, Word and LibreOffice. */
const NOTE_ID = /^#(FOOT\d+|ftn\..+|_(ftn|edn)\d+|sd(foot|end)note\d+sym)$/;

function isReference(link: Element): boolean {
  const href = attribute(link, 'href') ?? '';
  if (link.tagName !== 'a' || !href.startsWith('#')) return false;
  const parent = parentOf(link);
  return (
    NOTE_ID.test(href) ||
    attribute(link, 'role') === 'doc-noteref' ||
    hasClass(link, REFERENCE_CLASS) ||
    (parent?.tagName === 'sup' && (hasClass(parent, REFERENCE_CLASS) || href.startsWith('#fn')))
  );
}

/** Finds a page's footnotes, as the usual generators write them. */
export class Footnotes {
  /** The content of the note that each mark leads to. */
  readonly byMark = new Map<Element, readonly Node[]>();
  /** What must not show in its own place: the notes, their numbers and their links back. */
  readonly moved = new Set<Node>();

  constructor(root: Element) {
    const all = descendants(root);
    const marks = all.filter(isReference);
    if (marks.length === 0) return;
    const byId = new Map<string, Element>(
      all.flatMap((element) => idsOf(element).map((id) => [`#${id}`, element] as const)),
    );
    const notes = new Map<Element, readonly Node[]>();
    for (const mark of marks) {
      const target = byId.get(attribute(mark, 'href') ?? '');
      if (!target || this.moved.has(mark) || encloses(target, mark)) continue;
      const content = notes.get(target) ?? this.take(target, mark);
      notes.set(target, content);
      if (content.length > 0) this.byMark.set(mark, content);
    }
  }

  private take(target: Element, mark: Element): readonly Node[] {
    const isNumber = target.tagName === 'a' || target.tagName === 'sup';
    let holder = target;
    while (/^(a|sup|span)$/.test(holder.tagName)) holder = parentOf(holder) ?? holder;
    if (holder.tagName === 'body' || encloses(holder, mark)) return [];
    const headsNote = isHeading(holder) || holder.tagName === 'dt';
    const following = headsNote ? siblingsUntilNext(holder) : [];
    for (const node of [holder, ...following]) this.moved.add(node);
    if (isNumber) this.moved.add(target);
    const number = wordsIn(mark).replace(/\W/g, '');
    for (const inner of descendants(holder)) {
      const isLabel = attribute(inner, 'href')?.startsWith('#') || hasClass(inner, /^(label|backrefs)$/);
      const words = isLabel && wordsIn(inner).replace(/[^\p{L}\p{N}]/gu, '');
      if (words === number || words === '') this.moved.add(inner);
    }
    // These are copies, since the nodes themselves no longer show.
    return headsNote ? following.map((node) => ({ ...node })) : holder.childNodes;
  }
}

function encloses(outer: Element, node: Node): boolean {
  for (let at = parentOf(node); at; at = parentOf(at)) if (at === outer) return true;
  return false;
}

function siblingsUntilNext(head: Element): Node[] {
  const siblings = parentOf(head)?.childNodes ?? [];
  const start = siblings.indexOf(head) + 1;
  let end = start;
  while (end < siblings.length && siblings[end]?.nodeName !== head.nodeName) end++;
  return siblings.slice(start, end);
}
