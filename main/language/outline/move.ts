import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { isUntitled } from '../../../shared/text';
import type { Document, Section } from '../../compiler/document/model';
import { findAll } from '../../compiler/document/walk';
import type { SourceFile, Span } from '../../compiler/source/source-file';
import {
  type Edit,
  escapeText,
  joinNeighbours,
  Refusal,
  replace,
  replaceWithParagraphs,
  textAfter,
  trimmed,
  withSpaceAround,
} from '../edits';
import {
  comesFromMacro,
  contains,
  definitionsNeededBy,
  describePlace,
  paragraphAt,
  paragraphsIn,
  parsedFileOf,
  precedes,
} from '../places';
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
  const levels = changeDepth(document, section, target.depth + (placement === 'inside' ? 1 : 0), target);
  const { file, end } =
    placement === 'before'
      ? { file: target.file, end: withComments(document, target).start }
      : (extentOf(document, target).at(-1) ?? target);
  const destination = { file, start: end, end };
  if (extent.some((span) => holds(withSpaceAround(span), destination))) return verified(document, levels);
  const passages = extent.flatMap((span) => withoutSettings(document, span));
  checkMacros(document, passages, destination);
  const changes = [...levels, ...passages.flatMap((passage) => picturePaths(document, passage, file))];
  const text = passages
    .map((passage) =>
      textAfter(
        passage,
        changes.filter((change) => holds(passage, change)),
      ),
    )
    .join('\n\n');
  const edits = [...passages.map(removal), replaceWithParagraphs(destination, '', '', text)];
  return verified(document, edits, { sameText: true });
}

function holds(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && contains(outer, inner);
}

/** The parts of a span that lie between its settings of the whole document. */
function withoutSettings(document: Document, span: Span): Span[] {
  const paragraphs = paragraphsIn(parsedFileOf(document, span.file), span);
  const settings = joinNeighbours(
    paragraphs.filter(isDocumentSetting).map((each) => withComments(document, each)),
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

/** A picture's path is relative to its source file, so it changes when the text goes to another folder. */
function picturePaths(document: Document, passage: Span, to: SourceFile): Edit[] {
  const [oldFolder, newFolder] = [dirname(passage.file.name), dirname(to.name)];
  if (oldFolder === newFolder) return [];
  const parsed = parsedFileOf(document, passage.file);
  return findAll('image', paragraphsIn(parsed, passage)).flatMap(({ path }) => {
    if (isAbsolute(path.text)) return [];
    if (isUntitled(passage.file.name) || isUntitled(to.name))
      throw new Refusal('This section has a picture, so save both files before you move it.');
    if (comesFromMacro(parsed, path))
      throw new Refusal(
        `A macro names the picture in ${describePlace(path)}, so it cannot move to another folder.`,
      );
    return replace(path, escapeText(relative(newFolder, join(oldFolder, path.text)).replaceAll(sep, '/')));
  });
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
