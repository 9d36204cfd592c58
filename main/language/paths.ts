// The paths in a source are relative to it, so they change when its text goes to another folder.
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { isUntitled } from '../../shared/text';
import { type Node, walk } from '../compiler/document/walk';
import type { SourceFile, Span } from '../compiler/source/source-file';
import type { Argument } from '../compiler/syntax/inline';
import type { ParsedFile } from '../compiler/syntax/parsed-file';
import { typedNodes } from './conditionals';
import { type Edit, escapeText, Refusal, replace } from './edits';
import { comesFromMacro, contains, describePlace } from './places';

/** The name of the file that a source means by a path. */
export function nameOfPath(path: string, beside: string): string {
  return isAbsolute(path) ? path : join(dirname(beside), path);
}

/** The markup by which a source names a file. */
export function pathMarkup(name: string, beside: string): string {
  return escapeText(relative(dirname(beside), name).replaceAll(sep, '/'));
}

function pathOf(node: Node): Argument | undefined {
  if (node.kind === 'image' || node.kind === 'include') return node.path;
  return node.kind === 'code' ? node.listing?.path : undefined;
}

/** Keeps each picture, listing and included file of a passage the same when the passage goes to another file. */
export function movedPaths(parsed: ParsedFile, passage: Span, to: SourceFile): Edit[] {
  const from = passage.file.name;
  if (dirname(from) === dirname(to.name)) return [];
  return walk(typedNodes(parsed)).flatMap((node) => {
    const path = pathOf(node);
    if (!path || !contains(passage, path) || isAbsolute(path.text)) return [];
    const noun = node.kind === 'image' ? 'picture' : 'file';
    if (isUntitled(from) || isUntitled(to.name))
      throw new Refusal(`This text names a ${noun}, so save both files before you move it.`);
    if (comesFromMacro(parsed, path))
      throw new Refusal(
        `A macro names the ${noun} in ${describePlace(path)}, so it cannot move to another folder.`,
      );
    return replace(path, pathMarkup(nameOfPath(path.text, from), to.name));
  });
}
