import { type Neighbours, TOP_ADDRESS } from '../../../shared/preview';
import type { Section } from '../../compiler/document/model';
import { escapeText } from '../../compiler/formats/web/escape';
import type { Addresses, Topic } from './addresses';
import { hrefOf, makePart, type Part, type SheetContent, type SheetMaker } from './content';

/** A document of no more characters than this, such as a man page, is shown whole. */
const WHOLE_DOCUMENT_LENGTH = 60_000;
/** A chapter of more blocks than this goes on over further sheets, so that a keystroke's cost is bounded. */
const SHEET_BLOCKS = 1500;

/** What is on a sheet. The preamble is `undefined`. */
export interface SheetScope {
  readonly divisions: readonly (Section | undefined)[];
  readonly isWhole: boolean;
  readonly isLast: boolean;
}

/** Sheets for a format that reads continuously: a chapter each, ending with links to its neighbours. */
export function chapterSheets(
  addresses: Addresses,
  write: (scope: SheetScope) => Omit<SheetContent, 'neighbours'>,
): SheetMaker {
  const { document } = addresses;
  const { sections } = document;
  const length = document.files.reduce((sum, { file }) => sum + file.text.length, 0);
  const isWhole = length <= WHOLE_DOCUMENT_LENGTH;

  /** Sections go by their index here, and the preamble by -1. */
  function endOf(start: number): number {
    if (isWhole) return sections.length;
    if (start < 0) return 0;
    let end = start + 1;
    for (let blocks = 0; sections[end]?.parent; end++) {
      blocks += 1 + (sections[end - 1]?.blocks.length ?? 0);
      if (blocks > SHEET_BLOCKS) break;
    }
    return end;
  }

  function sheetHolding(index: number): Topic {
    if (isWhole) return TOP_ADDRESS;
    let start = index;
    while (sections[start]?.parent) start--;
    for (let end = endOf(start); end <= index; end = endOf(start)) start = end;
    return sections[start] ?? TOP_ADDRESS;
  }

  const indexOf = (topic: Topic): number => (typeof topic === 'string' ? -1 : addresses.indexOf(topic));

  return {
    firstTopic: (topic) => sheetHolding(indexOf(topic)),
    make(first) {
      const start = indexOf(first);
      const end = endOf(start);
      const next = sections[end];
      const neighbours: Neighbours = {
        ...(start >= 0 && {
          previous: addresses.linkTo(sheetHolding(start - 1)),
          up: addresses.linkTo(TOP_ADDRESS),
        }),
        ...(next && { next: addresses.linkTo(next) }),
      };
      const divisions = Array.from({ length: end - start }, (_, offset) => sections[start + offset]);
      const content = write({ divisions, isWhole, isLast: !next });
      return { ...content, parts: [...content.parts, ...pager(neighbours)], neighbours };
    },
  };
}

function pager({ previous, next }: Neighbours): Part[] {
  const links = Object.entries({ Previous: previous, Next: next }).flatMap(([label, link]) =>
    link
      ? `<a class="${label.toLowerCase()}" href="${hrefOf(link.address)}"><small>${label}</small> ${escapeText(link.title)}</a>`
      : [],
  );
  if (links.length === 0) return [];
  return [makePart(() => `<nav class="pager" aria-label="Chapters">${links.join('')}</nav>`)];
}
