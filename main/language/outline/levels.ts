import type { Document, Section } from '../../compiler/document/model';
import { plainText } from '../../compiler/document/plain-text';
import type { Span } from '../../compiler/source/source-file';
import { headingCommand } from '../../compiler/syntax/commands';
import { distinct, type Edit, Refusal, replace } from '../edits';
import { comesFromMacro, holds, parsedFileOf } from '../places';
import { freshKeyword } from '../targets';
import { variantsOf } from '../variants';
import { verified } from '../verify';
import { family } from './extent';

/**
 * Gives a section a new depth, and its children theirs, hidden ones too. So it does for any other section whose
 * heading is within `extent`. As a chapter, it takes after `neighbour`.
 */
export function changeDepth(
  document: Document,
  section: Section,
  depth: number,
  neighbour: Section,
  extent: readonly Span[] = [],
): Edit[] {
  if (depth === section.depth) return [];
  const isChanged = ({ heading }: Section): boolean =>
    [section, ...extent].some((span) => holds(span, heading.command));
  const edits = variantsOf(document).flatMap((variant) =>
    [...new Set(variant.sections.filter(isChanged).flatMap(family))].map((member) => {
      const { command } = member.heading;
      if (comesFromMacro(parsedFileOf(variant, member.file), command))
        throw new Refusal('A macro makes this heading, so its level cannot be changed here.');
      const newDepth = Math.max(1, member.depth + depth - section.depth);
      const name = newDepth === 1 && neighbour.type === 'appendix' ? 'A' : headingCommand(newDepth);
      const keyword =
        member.type === 'unnumbered' ? `{${freshKeyword(document, plainText(member.title, variant))}}` : '';
      return replace(command, `\\${name}${keyword}`);
    }),
  );
  return distinct(edits);
}

/** Raises a section a level where it stands, so the text keeps its order. */
export function promote(document: Document, section: Section): Edit[] {
  if (!section.parent) throw new Refusal('A chapter cannot be promoted.');
  return verified(document, changeDepth(document, section, section.depth - 1, section.parent), {
    sameText: true,
  });
}

/** Makes a section the last child of the one before it. */
export function demote(document: Document, section: Section): Edit[] {
  const siblings = section.parent?.children ?? document.chapters;
  const previous = siblings[siblings.indexOf(section) - 1];
  if (!previous) throw new Refusal('There is no section before this one, at its level, to hold it.');
  return verified(document, changeDepth(document, section, section.depth + 1, previous), { sameText: true });
}
