import { flushSync } from 'react-dom';
import type { Layout } from '../../shared/session';
import type { App } from './app';

function focusFirst(within: ParentNode | undefined, selectors: readonly string[]): void {
  selectors
    .map((selector) => within?.querySelector<HTMLElement>(selector))
    .find(Boolean)
    ?.focus();
}

/** Focuses the first of the selectors that matches. It cannot wait for a frame, or the next key would go into the text. */
export function showAndFocus(app: App, change: Partial<Layout>, ...selectors: string[]): void {
  flushSync(() => app.layout.setState(change));
  focusFirst(document, selectors);
}

/** Shows a pane of the side bar, and moves the keyboard to its first field or tree. */
export function showPane(app: App, pane: Layout['pane']): void {
  showAndFocus(app, { pane, sidebar: true }, '.side-pane :is(input, [role=tree])', '.side-pane button');
}

export function showPanel(app: App, tab: string, { focus = true } = {}): void {
  app.panelTab.setState(tab, true);
  if (focus)
    showAndFocus(app, { panel: true }, '.bottom-panel [role=tree]', '.bottom-panel [aria-selected=true]');
  else app.layout.setState({ panel: true });
}

export function hidePanel(app: App): void {
  app.layout.setState({ panel: false });
  app.editor.focus();
}

/** Steps the keyboard through the side bar, the editor, the preview, the panel and the status bar. */
export function focusNextArea(step: 1 | -1): void {
  const areas = [...document.querySelectorAll('[data-area]')];
  const at = areas.findIndex((area) => area.contains(document.activeElement));
  focusArea(areas.at((Math.max(at, step > 0 ? -1 : 0) + step) % areas.length));
}

export function focusArea(area: Element | undefined): void {
  focusFirst(area, ['textarea.inputarea, [role=tree]', '[role=tab][aria-selected=true]', 'button:enabled']);
}
