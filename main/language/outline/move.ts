import type { Document, Section } from '../../compiler/document/model';
import type { Span } from '../../compiler/source/source-file';
import { conditionalsOf } from '../conditionals';
import {
  type Edit,
  joinNeighbours,
  Refusal,
  replace,
  replaceWithParagraphs,
  textAfter,
  trimmed,
  withSpaceAround,
} from '../edits';
import {
  contains,
  definitionsNeededBy,
  describePlace,
  holds,
  paragraphAt,
  paragraphsIn,
  parsedFileOf,
  precedes,
} from '../places';
import { movedPaths } from '../paths';
import { verified } from '../verify';
import { extentOf, family, isDocumentSetting, withComments } from './extent';
import { changeDepth } from './levels';

export type Placement = 'before' | 'inside' | 'after';

/**
 * Moves a section with its children and comments, to whichever file and level the target has. `inside` makes it
 * the last child. Settings of the whole document stay where they are, since their order matters.
 */
export function moveSection(
  document: Document,
  section: Section,
  target: Section,
  placement: Placement,
): Edit[] {
  if (family(section).includes(target)) throw new Refusal('A section cannot be moved into itself.');
  const extent = extentOf(document, section);
  const depth = target.depth + (placement === 'inside' ? 1 : 0);
  const levels = changeDepth(document, section, depth, target, extent);
  const around = extentOf(document, target);
  const { file, start, end } = around.at(placement === 'before' ? 0 : -1) ?? target;
  const offset = placement === 'before' ? start : end;
  const destination = { file, start: offset, end: offset };
  if (extent.some((span) => span.file === file && contains(withSpaceAround(span), destination)))
    return verified(document, levels, { sameText: true });
  const passages = extent.flatMap((span) => withoutSettings(document, span));
  checkMacros(document, passages, destination);
  const changes = [
    ...levels,
    ...passages.flatMap((passage) => movedPaths(parsedFileOf(document, passage.file), passage, file)),
  ];
  const text = passages
    .map((passage) =>
      textAfter(
        passage,
        changes.filter((change) => holds(passage, change)),
      ),
    )
    .join('\n\n');
  const inIncludedFiles = levels.filter((level) => !passages.some((passage) => holds(passage, level)));
  const edits = [
    ...inIncludedFiles,
    ...passages.map(removal),
    replaceWithParagraphs(destination, '', '', text),
  ];
  return verified(document, edits, { sameText: true });
}

/** The parts of a span that lie between its settings of the whole document. One within an `\if` stays in it. */
function withoutSettings(document: Document, span: Span): Span[] {
  const parsed = parsedFileOf(document, span.file);
  const paragraphs = paragraphsIn(parsed, span);
  const conditionals = conditionalsOf(parsed).filter((each) => contains(span, each));
  const settings = joinNeighbours(
    paragraphs
      .filter((each) => isDocumentSetting(each) && !conditionals.some((outer) => contains(outer, each)))
      .map((each) => withComments(document, each)),
  );
  for (const setting of settings) {
    const before = paragraphs.filter(({ end }) => end <= setting.start).at(-1);
    const after = paragraphs.find(({ start, kind }) => start >= setting.end && kind !== 'macroDefinition');
    const isInList =
      before?.kind === 'item' || before?.kind === 'blockEnd' || before?.kind === 'macroDefinition';
    // Any such paragraph makes a numbered list count from 1 again.
    if (isInList && after?.kind === 'item' && after.type === 'number')
      throw new Refusal(`Take the setting in ${describePlace(setting)} out of its numbered list first.`);
  }
  const starts = [span.start, ...settings.map(({ end }) => end)];
  return starts
    .map((start, at) => trimmed({ file: span.file, start, end: settings[at]?.start ?? span.end }))
    .filter(({ start, end }) => start < end);
}

/** Takes one blank line with it: the one after, or at the end of a file the one before. */
function removal(passage: Span): Edit {
  const { file, start, end } = withSpaceAround(passage);
  if (end === file.text.length) return replace({ file, start, end }, start > 0 ? '\n' : '');
  const isSetApart = start === 0 || /\n[ \t]*\n/.test(file.text.slice(start, passage.start));
  return isSetApart
    ? replace({ file, start: passage.start, end }, '')
    : replace({ file, start, end }, '\n\n');
}

/** A macro, and each that it calls, must be defined before it is used, and a move must not turn the two round. */
function checkMacros(document: Document, passages: readonly Span[], destination: Span): void {
  const moves = (span: Span): boolean => passages.some((passage) => holds(passage, trimmed(span)));
  const uses = document.files.flatMap((parsed) =>
    parsed.macroUses.filter(({ start }) => paragraphAt(parsed, start)?.kind !== 'macroDefinition'),
  );
  for (const use of uses) {
    for (const definition of definitionsNeededBy(document, use.text)) {
      if (!precedes(document, definition, use) || moves(definition) === moves(use)) continue;
      const staysInOrder = moves(use)
        ? precedes(document, definition, destination)
        : !precedes(document, use, destination);
      if (staysInOrder) continue;
      throw new Refusal(
        `That would put a use of \\${definition.name.text} before its \\define. Move the \\define to the start first.`,
      );
    }
  }
}
