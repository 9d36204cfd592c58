// Formatted text from the clipboard, as markup to put within a source.
import type { Pasted } from '../../../shared/ipc/import';
import { SourceFile } from '../source/source-file';
import { parseAlone } from '../syntax/parse-file';
import { convertHtml } from './html/convert';
import { parseHtml } from './html/dom';
import type { Page } from './html/page';
import { readMarkdownText } from './markdown/read-markdown';
import { mendLevels } from './outline';
import { fitBlocks } from './print/fit-blocks';
import type { PlacePicture } from './print/fit-inlines';
import { Keywords } from './print/keywords';
import { printBlocks } from './print/printer';
import { IMPORT_LIMITS, megabytes, tooLarge } from './reader';
import { type Block, isMark } from './tree';

const file = 'the clipboard';
const host: Page['host'] = {
  read() {
    throw new Error('it is not on the clipboard');
  },
};

export async function readPasted(format: 'html' | 'markdown', content: string): Promise<readonly Block[]> {
  if (content.length > IMPORT_LIMITS.text) throw tooLarge(file, megabytes(IMPORT_LIMITS.text));
  if (format === 'markdown') return (await readMarkdownText(content, file, host)).blocks;
  const root = parseHtml(content, { file });
  return convertHtml(root, root, { file, host, originOf: () => ({ file }), made: 'selected' });
}

/** Headings become sections of the chapter that `before` ends in, or bold text if it ends within a block. */
export function printPasted(
  blocks: readonly Block[],
  before: string,
  taken: readonly string[],
  placePicture: PlacePicture,
): Pasted {
  const { paragraphs } = parseAlone(new SourceFile(file, before));
  const depth = paragraphs
    .flatMap((paragraph) => (paragraph.kind === 'heading' ? [paragraph.depth] : []))
    .at(-1);
  // The parser ends a block that is still open with an empty span.
  const isInBlock = paragraphs.some(({ kind, start, end }) => kind === 'blockEnd' && start === end);
  const fitted = mendLevels(
    fitBlocks(blocks, placePicture, isInBlock),
    depth === undefined ? 1 : Math.max(depth, 2),
  );
  const { text, losses } = printBlocks(fitted, new Keywords(fitted, taken));
  const shown = fitted.filter((block) => !isMark(block));
  return {
    markup: text,
    isBlocks: shown.length > 1 || shown.some(({ kind }) => kind !== 'paragraph'),
    notes: losses.map(({ loss }) => loss.message),
  };
}
