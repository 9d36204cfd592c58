import { flushSync } from 'react-dom';
import { createStore } from 'zustand';
import type { Selection } from '../../shared/ipc/language';
import type { Tab } from '../../shared/session';
import type { Location, TextRange } from '../../shared/text';
import type { Core, Cursor } from '../core/core';
import type { Buffers } from './buffers';
import { LANGUAGE, type Model, monaco } from './monaco';
import { EDITOR_OPTIONS, preferredOptions } from './options';
import { pathOf, selectionIn } from './places';

interface Tabs {
  readonly paths: readonly string[];
  readonly active: string | undefined;
}

export interface OpenOptions {
  /** Selected and scrolled into view. */
  readonly range?: TextRange | undefined;
  /** False leaves the keyboard where it is, as when stepping through a list. */
  readonly focus?: boolean;
}

const MOST_JUMPS = 100;

/** A row of tabs and the Monaco editor that shows the active one. */
export class Editor {
  /** Holds `view`, and outlives the components that show it. */
  readonly element = Object.assign(document.createElement('div'), { className: 'editor-host' });
  readonly view: monaco.editor.IStandaloneCodeEditor;
  readonly tabs = createStore<Tabs>(() => ({ paths: [], active: undefined }));

  /** Where each hidden tab was left: exactly, with its folds, and as a restart remembers it. */
  private readonly viewStates = new Map<string, monaco.editor.ICodeEditorViewState | null>();
  private readonly places = new Map<string, Tab>();
  private readonly behind: Location[] = [];
  private readonly ahead: Location[] = [];
  private latestOpening = 0;

  constructor(
    { preferences }: Core,
    private readonly buffers: Buffers,
  ) {
    this.view = monaco.editor.create(this.element, {
      ...EDITOR_OPTIONS,
      ...preferredOptions(preferences.getState()),
    });
    preferences.subscribe((changed) => this.view.updateOptions(preferredOptions(changed)));
  }

  focus(): void {
    this.view.focus();
  }

  /** Runs one of Monaco's actions. */
  run(action: string): void {
    if (!this.view.hasWidgetFocus()) this.focus();
    this.view.trigger('menu', action, undefined);
  }

  /** Whether the file that is showing is markup, and not a style sheet or other plain text. */
  get hasMarkup(): boolean {
    return this.view.getModel()?.getLanguageId() === LANGUAGE;
  }

  /** With no file showing, it is empty and has no path. */
  readonly selection = (): Selection => {
    const [model, selection] = [this.view.getModel(), this.view.getSelection()];
    return model && selection ? selectionIn(model, selection) : { path: '', start: 0, end: 0 };
  };

  cursor(): Cursor | undefined {
    const [model, at] = [this.view.getModel(), this.view.getPosition()];
    if (!model || !at) return undefined;
    return { path: pathOf(model.uri), line: at.lineNumber, column: at.column, offset: model.getOffsetAt(at) };
  }

  /** Gives a file a tab without showing it. */
  readonly addTab = (path: string): void => {
    const { paths } = this.tabs.getState();
    if (!paths.includes(path)) this.tabs.setState({ paths: [...paths, path] });
  };

  /** Shows a file. One that cannot be opened loses its tab. */
  async open(path: string, { range, focus = true }: OpenOptions = {}): Promise<void> {
    const opening = ++this.latestOpening;
    const model = await this.buffers.load(path).catch((error: unknown) => {
      this.tabs.setState(({ paths }) => ({ paths: paths.filter((other) => other !== path) }));
      throw error;
    });
    this.renameTab(path, pathOf(model.uri));
    this.addTab(pathOf(model.uri));
    if (opening !== this.latestOpening) return;
    this.show(model);
    if (range) {
      this.view.setSelection(range);
      this.view.revealRangeInCenterIfOutsideViewport(range, monaco.editor.ScrollType.Immediate);
    }
    if (focus) this.focus();
  }

  /** Shows the nearest of the other tabs, if the active one is among those removed. */
  async removeTabs(closing: readonly string[], focus = true): Promise<void> {
    const { paths, active } = this.tabs.getState();
    const left = paths.filter((path) => !closing.includes(path));
    this.tabs.setState({ paths: left });
    if (!active || !closing.includes(active)) return;
    const next = left[Math.min(paths.indexOf(active), left.length - 1)];
    if (!next) return this.show(null);
    await this.open(next, { focus }).catch((error: unknown) => {
      this.show(null);
      throw error;
    });
  }

  /** After Save As or a rename: the tab keeps its place and its cursor. Call it before disposing of the old model. */
  async replaceTab(from: string, to: string, focus: boolean): Promise<void> {
    const isActive = this.tabs.getState().active === from;
    if (isActive) this.rememberPlace(from, to);
    else this.restorePlace({ ...this.placeOf(from), path: to });
    this.renameTab(from, to);
    if (isActive) await this.open(to, { focus });
  }

  placeOf(path: string): Tab {
    const position = path === this.tabs.getState().active && this.view.getPosition();
    if (!position) return this.places.get(path) ?? { path, line: 1, column: 1, top: 1 };
    const top = this.view.getVisibleRanges()[0]?.startLineNumber ?? 1;
    return { path, line: position.lineNumber, column: position.column, top };
  }

  restorePlace(tab: Tab): void {
    this.viewStates.delete(tab.path);
    this.places.set(tab.path, tab);
  }

  /** Goes to a place from which Back returns. With `focus` off, the keyboard stays in the pane that asked. */
  jumpTo({ path, range }: Location, focus = true): Promise<void> {
    if (this.behind.push(...this.here()) > MOST_JUMPS) this.behind.shift();
    this.ahead.length = 0;
    return this.open(path, { range, focus });
  }

  async retrace(direction: 'back' | 'forward'): Promise<void> {
    const [from, to] = direction === 'back' ? [this.behind, this.ahead] : [this.ahead, this.behind];
    const place = from.pop();
    if (!place) return;
    to.push(...this.here());
    await this.open(place.path, { range: place.range });
  }

  private here(): Location[] {
    const [model, range] = [this.view.getModel(), this.view.getSelection()];
    return model && range ? [{ path: pathOf(model.uri), range }] : [];
  }

  private renameTab(from: string, to: string): void {
    if (from === to) return;
    this.tabs.setState(({ paths }) => ({
      paths: [...new Set(paths.map((path) => (path === from ? to : path)))],
    }));
  }

  private show(model: Model | null): void {
    const path = model ? pathOf(model.uri) : undefined;
    const { active } = this.tabs.getState();
    if (path === active && model === this.view.getModel()) return;
    if (active) this.rememberPlace(active, active);
    // The editor must be on the page, at its size, before it can wrap lines, scroll or take the keyboard.
    flushSync(() => this.tabs.setState({ active: path }));
    if (!active) this.view.layout();
    this.view.setModel(model);
    if (path) this.returnToPlace(path);
  }

  /** Keeps the place of the file that is showing, under the name that it will have next time. */
  private rememberPlace(path: string, nextPath: string): void {
    if (!this.view.getModel()) return;
    this.viewStates.set(nextPath, this.view.saveViewState());
    this.places.set(nextPath, { ...this.placeOf(path), path: nextPath });
  }

  private returnToPlace(path: string): void {
    const { view } = this;
    const [state, place] = [this.viewStates.get(path), this.places.get(path)];
    if (state) view.restoreViewState(state);
    else if (place) {
      view.setPosition({ lineNumber: place.line, column: place.column });
      if (place.top > 1) view.setScrollTop(view.getTopForLineNumber(place.top));
      view.revealLineInCenterIfOutsideViewport(place.line, monaco.editor.ScrollType.Immediate);
    }
  }
}
