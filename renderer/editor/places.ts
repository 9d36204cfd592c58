// Converts between Monaco's URIs and positions, and the paths and offsets that the main process uses.
import type { Selection } from '../../shared/ipc/language';
import type { Stretch } from '../../shared/language';
import { fileName, isUntitled } from '../../shared/text';
import { type Model, monaco } from './monaco';

export function uriOf(path: string): monaco.Uri {
  return monaco.Uri.from({
    scheme: isUntitled(path) ? 'untitled' : 'file',
    path: `/${fileName(path)}`,
    query: path,
  });
}

export const pathOf = (uri: monaco.Uri): string => uri.query;

export function selectionIn(model: Model, range: monaco.IRange): Selection {
  return {
    path: pathOf(model.uri),
    start: model.getOffsetAt(monaco.Range.getStartPosition(range)),
    end: model.getOffsetAt(monaco.Range.getEndPosition(range)),
  };
}

export function pointIn(model: Model, position: monaco.IPosition): Selection {
  return selectionIn(model, monaco.Range.fromPositions(position));
}

export function rangeIn(model: Model, { start, end }: Stretch): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}
