import { invoke } from '../../core/ipc';
import type { Opener } from './open';

const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;

/** While it is set, frames let drags through to the window, which would otherwise never hear of them. */
const setDragging = (dragging: boolean): boolean =>
  document.body.classList.toggle('dragging-files', dragging);

async function drop(opener: Opener, event: DragEvent): Promise<void> {
  setDragging(false);
  if (!hasFiles(event)) return;
  event.preventDefault();
  // Monaco will not hear of the drop, and would go on showing its place.
  event.target?.dispatchEvent(new DragEvent('dragend', { bubbles: true }));
  const files = [...(event.dataTransfer?.files ?? [])].filter(({ type }) => !type.startsWith('image/'));
  if (files.length === 0) return;
  event.stopPropagation();
  const isOnList = event.target instanceof Element && event.target.closest('.tree[aria-label=Files]');
  const paths = await window.plaice.acceptDrop(files);
  if (isOnList && paths.every((path) => /\.but$/i.test(path))) await invoke('project:add-files', paths);
  else await opener.open(paths);
}

/** Dropped files are opened, or added if they land in the Files pane. Pictures are left for the editor. */
export function acceptDrops(opener: Opener): void {
  window.addEventListener('dragover', (event) => setDragging(hasFiles(event)) && event.preventDefault());
  window.addEventListener('pointermove', () => setDragging(false));
  window.addEventListener('drop', (event) => void drop(opener, event), { capture: true });
}
