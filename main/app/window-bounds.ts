import { type BrowserWindow, type Rectangle, screen } from 'electron';
import type { Bounds } from '../workspace/settings/state';

const USUAL_SIZE = { width: 1440, height: 900 };
/** Enough of a window to take hold of. */
const GRIP = 100;
/** How far a new window stands from the one that it would otherwise hide. */
const CASCADE = 28;

/** Where the window was, unless the screen that it was on has gone. */
export function initialBounds(stored: Bounds | undefined): Partial<Rectangle> {
  const area = (stored ? screen.getDisplayMatching(stored) : screen.getPrimaryDisplay()).workArea;
  const { width, height } = stored ?? USUAL_SIZE;
  const size = { width: Math.min(width, area.width), height: Math.min(height, area.height) };
  if (!stored) return size;
  const { x, y } = stored;
  const across = x + width > area.x + GRIP && x < area.x + area.width - GRIP;
  const down = y > area.y - GRIP && y < area.y + area.height - GRIP;
  return across && down ? { x, y, ...size } : size;
}

export const boundsOf = (window: BrowserWindow): Bounds => ({
  ...window.getNormalBounds(),
  maximized: window.isMaximized(),
});

export const cascaded = (bounds: Bounds): Bounds => ({
  ...bounds,
  x: bounds.x + CASCADE,
  y: bounds.y + CASCADE,
  maximized: false,
});
