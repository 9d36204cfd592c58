import type { Footnote } from '../syntax/inline';
import type { Division, Document, NumberedFootnote, Section } from './model';
import { findAll } from './walk';

/** Counts from 1 in the preamble and in each chapter. */
export function numberFootnotes(
  preamble: Division,
  sections: readonly Section[],
): Map<Footnote, NumberedFootnote> {
  const numbered = new Map<Footnote, NumberedFootnote>();
  let number = 0;
  for (const section of [undefined, ...sections]) {
    if (section?.depth === 1) number = 0;
    for (const footnote of findAll('footnote', (section ?? preamble).blocks))
      numbered.set(footnote, { footnote, number: ++number, section });
  }
  return numbered;
}

/** The footnotes of the preamble, or of a section without its subsections, in reading order. */
export function footnotesOf({ footnotes }: Document, { blocks }: Division): NumberedFootnote[] {
  if (footnotes.size === 0) return [];
  return findAll('footnote', blocks).flatMap((footnote) => footnotes.get(footnote) ?? []);
}

/** How a format with no raised figures marks a footnote. Brackets would read as a citation. */
export function footnoteMark(number: number): string {
  return `[*${number}]`;
}
