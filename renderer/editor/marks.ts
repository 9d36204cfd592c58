import type { Marks } from '../../shared/ipc/buffers';
import { monaco } from './monaco';

const CLASSES = ['bad-bytes', 'lacking-character'];

/** Shades the characters that stand for bad bytes, and those that cannot be stored. */
export function showMarks(model: monaco.editor.ITextModel, { bad, lacking }: Marks): void {
  const old = model
    .getAllDecorations()
    .flatMap(({ id, options }) => (CLASSES.includes(options.className ?? '') ? id : []));
  if (old.length + bad.length + lacking.length === 0) return;
  const mark = (className: string, hover: string) => (offset: number) => ({
    // Monaco widens a range that would end within a surrogate pair.
    range: monaco.Range.fromPositions(model.getPositionAt(offset), model.getPositionAt(offset + 1)),
    options: {
      className,
      hoverMessage: { value: hover },
      stickiness: monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
    },
  });
  const decorations = [
    ...bad.map(
      mark('bad-bytes', 'This stands for bytes that could not be read. Saving keeps them as they are.'),
    ),
    ...lacking.map(mark('lacking-character', "The file's encoding cannot store this character.")),
  ];
  model.deltaDecorations(old, decorations);
}
