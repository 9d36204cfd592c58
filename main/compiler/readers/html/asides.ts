import { type Aside, type Block, type Inline, isMark, paragraph, wordsOf } from '../tree';
import { classesOf, type Element } from './dom';

const TYPES = new Map<string, Aside['type']>([
  ...['note', 'info', 'important', 'seealso', 'admonition', 'admonitionblock'].map(
    (name) => [name, 'note'] as const,
  ),
  ...['tip', 'hint', 'success'].map((name) => [name, 'tip'] as const),
  ...['warning', 'caution', 'danger', 'attention', 'error', 'failure', 'bug'].map(
    (name) => [name, 'warning'] as const,
  ),
]);

/** The kind of note that an element's classes make it, if any. */
export function asideTypeOf(element: Element): Aside['type'] | undefined {
  const types = classesOf(element).map((name) => TYPES.get(name.replace(/^(markdown-)?alert-/, '')));
  return types.find((type) => type && type !== 'note') ?? types.find(Boolean);
}

/** Plaice heads a note itself, so a title that says only "Note" goes. A quotation with such a title is a note. */
export function asAside(type: Aside['type'], given: readonly Block[]): Aside {
  const blocks = given.map((block) =>
    block.kind === 'heading' && type !== 'quote'
      ? paragraph([{ kind: 'styled', style: 'strong', children: block.inlines }])
      : block,
  );
  const at = blocks.findIndex((block) => !isMark(block));
  const first = blocks[at];
  const inlines = first?.kind === 'paragraph' ? first.inlines : [];
  const titleAt = inlines.findIndex((node) => wordsOf([node]) !== '');
  const title = inlines[titleAt];
  const word = title && /^(note|tip|warning):?$/.exec(wordsOf([title]).toLowerCase())?.[1];
  const rest: Inline[] = inlines.filter((node) => node !== title);
  const isTitle = title?.kind === 'styled' ? title.style === 'strong' : wordsOf(rest) === '';
  if (
    !word ||
    !isTitle ||
    (type !== 'quote' && type !== word) ||
    (wordsOf(rest) === '' && at === blocks.length - 1)
  )
    return { kind: 'aside', type, blocks };
  const next = rest[titleAt];
  if (next?.kind === 'text') rest[titleAt] = { ...next, text: next.text.replace(/^\s*:/, '') };
  blocks[at] = paragraph(rest);
  return { kind: 'aside', type: word as Aside['type'], blocks };
}
