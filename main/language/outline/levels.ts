import type { Document, Section } from '../../compiler/document/model';
import { plainText } from '../../compiler/document/plain-text';
import { headingCommand } from '../../compiler/syntax/commands';
import { type Edit, Refusal, replace } from '../edits';
import { comesFromMacro, parsedFileOf } from '../places';
import { verified } from '../verify';
import { family } from './extent';

/** Gives a section a new depth, and its children theirs. As a chapter, it takes after `neighbour`. */
export function changeDepth(document: Document, section: Section, depth: number, neighbour: Section): Edit[] {
  if (depth === section.depth) return [];
  return family(section).map((member) => {
    const { command } = member.heading;
    if (comesFromMacro(parsedFileOf(document, member.file), command)) {
      throw new Refusal('A macro makes this heading, so its level cannot be changed here.');
    }
    const newDepth = member.depth + depth - section.depth;
    const name = newDepth === 1 && neighbour.type === 'appendix' ? 'A' : headingCommand(newDepth);
    return replace(
      command,
      `\\${name}${member.type === 'unnumbered' ? `{${freshKeyword(document, member)}}` : ''}`,
    );
  });
}

function freshKeyword(document: Document, { title }: Section): string {
  const stem =
    plainText(title, document)
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ?? 'section';
  let keyword = stem;
  for (let number = 2; document.keywords.has(keyword); number++) keyword = `${stem}-${number}`;
  return keyword;
}

/** Raises a section a level where it stands, so the text keeps its order. */
export function promote(document: Document, section: Section): Edit[] {
  if (!section.parent) throw new Refusal('A chapter cannot be promoted.');
  return verified(document, changeDepth(document, section, section.depth - 1, section.parent));
}

/** Makes a section the last child of the one before it. */
export function demote(document: Document, section: Section): Edit[] {
  const siblings = section.parent?.children ?? document.chapters;
  const previous = siblings[siblings.indexOf(section) - 1];
  if (!previous) throw new Refusal('There is no section before this one, at its level, to hold it.');
  return verified(document, changeDepth(document, section, section.depth + 1, previous));
}
