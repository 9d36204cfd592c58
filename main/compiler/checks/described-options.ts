import type { Document, List, ListItem } from '../document/model';
import { plainText } from '../document/plain-text';
import { walk } from '../document/walk';
import { locate, type Span } from '../source/source-file';
import type { Inline } from '../syntax/inline';
import { leadingOptions, type Spelling, spellingsIn } from './option-names';

/** An option that has an entry of its own: a term, a heading, a list item or a table row that starts with it. */
export interface DescribedOption {
  readonly spellings: readonly (Spelling & { readonly span: Span })[];
}

export interface DescribedOptions {
  /** The entries that stand together: those of one section, or the headings of one section's children. */
  readonly groups: readonly (readonly DescribedOption[])[];
  /** The key of every option that the text speaks of. A synopsis or an example only uses options, so is left out. */
  readonly mentioned: ReadonlySet<string>;
}

const MOST_WORDS_OF_SYNONYM = 5;

export function describedOptions(document: Document): DescribedOptions {
  const groups = new Map<object, DescribedOption[]>();
  const mentioned = new Set<string>();
  const mention = (spellings: readonly Spelling[]): void =>
    spellings.forEach(({ keys }) => keys.forEach((key) => mentioned.add(key)));

  /** `group` is given for text that is an entry if it starts with an option. */
  function read(inlines: readonly Inline[], span: Span, group?: object): void {
    const text = wordsOf(inlines, document);
    mention(spellingsIn(text));
    if (!group) return;
    for (const spellings of leadingOptions(text).filter((option) => isWholeOption(option, text, inlines))) {
      const entry = { spellings: spellings.map((each) => ({ ...each, span: locate(each.text, span) })) };
      if (!groups.get(group)?.push(entry)) groups.set(group, [entry]);
    }
  }

  for (const section of document.sections)
    read(section.title, section, section.parent?.children ?? document.chapters);
  for (const division of [document.preamble, ...document.sections]) {
    for (const node of walk(division.blocks)) {
      if (node.kind === 'prose') read(node.inlines, node);
      else if (node.kind === 'footnote') read(node.children, node);
      else if (node.kind === 'list') {
        const entries = new Set(entriesOf(node, document));
        for (const item of node.items) read(item.inlines, item, entries.has(item) ? division : undefined);
      } else if (node.kind === 'tableRow')
        node.cells.forEach(({ inlines }, column) => read(inlines, node, column === 0 ? division : undefined));
      // A manual may reprint the help itself.
      else if (node.kind === 'code') mention(node.lines.flatMap(({ text }) => leadingOptions(text).flat()));
    }
  }
  return { groups: [...groups.values()], mentioned };
}

/** In `\cw{-C}\e{key}`, the emphasis is a value, and no part of the option's name. */
function wordsOf(inlines: readonly Inline[], document: Document): string {
  const words = inlines.map((node) => {
    if (node.kind === 'styled')
      return (node.style === 'emphasis' ? ' ' : '') + wordsOf(node.children, document);
    return node.kind === 'quoted' ? wordsOf(node.children, document) : plainText([node], document);
  });
  return words.join('').replace(/ +/g, ' ');
}

/** A table of values may start a row with a -1 that is not code, and `--with-\e{name}` stands for many options. */
function isWholeOption([first]: readonly Spelling[], text: string, inlines: readonly Inline[]): boolean {
  if (!first || text[first.at + first.text.length] === '-') return false;
  return !/^-[\d.]+$/.test(first.text) || inlines.some(({ kind }) => kind === 'styled');
}

/** The terms of a list, but for those defined in a few words by another option, as in "Synonym for --all". */
function entriesOf({ items }: List, document: Document): ListItem[] {
  return items.filter(({ type }, index) => {
    const next = items[index + 1];
    if (type !== 'term' || next?.type !== 'definition') return type !== 'definition';
    const definition = wordsOf(next.inlines, document);
    return definition.split(' ').length > MOST_WORDS_OF_SYNONYM || spellingsIn(definition).length === 0;
  });
}
