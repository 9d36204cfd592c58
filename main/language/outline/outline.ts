import type { OutlineRow } from '../../../shared/language';
import type { Document, Section } from '../../compiler/document/model';
import { plainText } from '../../compiler/document/plain-text';
import type { Heading } from '../../compiler/syntax/paragraph';
import { Refusal } from '../edits';

/** A name for each section that outlasts edits elsewhere, and moves. */
export function sectionIds(document: Document): string[] {
  const uses = new Map<string, number>();
  return document.sections.map(({ keyword, title }) => {
    const name = keyword || `{${plainText(title, document)}`;
    const earlier = uses.get(name) ?? 0;
    uses.set(name, earlier + 1);
    return earlier === 0 ? name : `${name}}${earlier}`;
  });
}

export function sectionWithId(document: Document, id: string): Section {
  const section = document.sections[sectionIds(document).indexOf(id)];
  if (!section)
    throw new Refusal(
      hiddenHeadings(document).some((hidden) => hidden.id === id)
        ? 'That section is hidden. Show an edition that has it.'
        : 'That section is no longer there.',
    );
  return section;
}

export function outline(document: Document): OutlineRow[] {
  const ids = sectionIds(document);
  return document.sections.map(({ depth, number, title, keyword = '' }, position) => ({
    id: ids[position] ?? '',
    level: depth,
    number,
    text: plainText(title, document),
    keyword,
  }));
}

/** The headings that conditions hide, each with a name that is no section's. */
export function hiddenHeadings({ files }: Document): { id: string; heading: Heading; condition: string }[] {
  return files
    .flatMap(({ hiddenText }) => hiddenText)
    .flatMap(({ nodes, condition }) =>
      nodes.flatMap((node) => (node.kind === 'heading' ? { heading: node, condition } : [])),
    )
    .map((hidden, position) => ({ ...hidden, id: `}${position}` }));
}

/** The outline with the hidden sections too, where they would stand. */
export function wholeOutline(document: Document): OutlineRow[] {
  const shown = outline(document);
  const hidden = hiddenHeadings(document).map(({ id, heading, condition }) => ({
    place: heading,
    row: {
      id,
      level: heading.depth,
      number: '',
      text: plainText(heading.inlines, document),
      keyword: heading.keyword?.text ?? '',
      hiddenUnless: condition,
    },
  }));
  if (hidden.length === 0) return shown;
  return [
    ...document.sections.flatMap((place, position) =>
      shown[position] ? { place, row: shown[position] } : [],
    ),
    ...hidden,
  ]
    .sort((a, b) => document.readingOrder.compare(a.place, b.place))
    .map(({ row }) => row);
}
