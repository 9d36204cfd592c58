import { createStore } from 'zustand';
import {
  type Neighbours,
  type SheetAnchor,
  type SheetFormat,
  TOP_ADDRESS,
  type WordPlace,
} from '../../../../shared/preview';
import type { App } from '../../../app/app';
import { request } from '../../../core/ipc';
import { caret, isSynced, messageOf, openOutside, showSource, watchEditor } from '../viewer/editor-link';
import { latest } from '../viewer/latest';
import { listenToFrame } from './frame-input';
import { SheetFrame } from './sheet-frame';

interface SheetState {
  readonly address: string;
  readonly title: string;
  readonly neighbours: Neighbours;
  readonly canGoBack: boolean;
  readonly error: string | undefined;
}

interface Visit {
  readonly address: string;
  /** Where the reader was on that sheet. */
  readonly anchor?: SheetAnchor | undefined;
}

const HISTORY_LENGTH = 100;

/** Keeps a frame showing the current document, at the place that the cursor or the last link chose. */
export class SheetSession {
  readonly state = createStore<SheetState>(() => ({
    address: TOP_ADDRESS,
    title: '',
    neighbours: {},
    canGoBack: false,
    error: undefined,
  }));

  private frame: SheetFrame | undefined;
  /** Where to go next. Without it, a refresh stays where it is. */
  private move: Visit | 'cursor' | undefined = 'cursor';
  private history: Visit[] = [];
  private hasShownCursor = false;
  private readonly refresh = latest(
    () => this.update(),
    (error) => this.state.setState({ error: messageOf(error) }),
  );

  constructor(
    private readonly app: App,
    private format: SheetFormat,
  ) {}

  /** Takes over a loaded frame, until the function returned is called. */
  attach(page: Document): () => void {
    const frame = new SheetFrame(page);
    listenToFrame(page, {
      follow: (address) => this.follow(address),
      openOutside: (url) => openOutside(this.app, url),
      pick: (paragraph, near) => isSynced(this.app) && this.goToSource(frame.anchorOf(paragraph), near),
    });
    this.frame = frame;
    const stop = watchEditor(this.app, (toCursor) => this.go(toCursor ? 'cursor' : this.move));
    this.refresh();
    return () => {
      stop();
      frame.dispose();
      this.frame = undefined;
    };
  }

  setFormat(format: SheetFormat): void {
    if (format === this.format) return;
    this.format = format;
    this.setHistory([]);
    this.go(isSynced(this.app) ? 'cursor' : { address: this.state.getState().address });
  }

  follow(address: string | undefined): void {
    if (address === undefined) return;
    const here = { address: this.state.getState().address, anchor: this.frame?.anchorOf() };
    this.setHistory([...this.history.slice(-HISTORY_LENGTH), here]);
    this.go({ address });
  }

  back(): void {
    const visit = this.history.at(-1);
    if (!visit) return;
    this.setHistory(this.history.slice(0, -1));
    this.go(visit);
  }

  /** By default, to the source of the first paragraph in view. */
  goToSource(anchor = this.frame?.anchorOf(), near?: WordPlace): void {
    const { address } = this.state.getState();
    if (anchor)
      void request('preview:sheet-source', { format: this.format, address, anchor, near }).then((location) =>
        showSource(this.app, location),
      );
  }

  /** Marks, for the benchmark and DevTools, the frame in which the cursor's place is first shown: the end of a launch. */
  private markShown(): void {
    if (this.hasShownCursor) return;
    this.hasShownCursor = true;
    requestAnimationFrame(() => setTimeout(() => performance.mark('preview-shown')));
  }

  private setHistory(history: Visit[]): void {
    this.history = history;
    this.state.setState({ canGoBack: history.length > 0 });
  }

  private go(move: typeof this.move): void {
    this.move = move;
    this.refresh();
  }

  private async update(): Promise<void> {
    const { frame, format, move } = this;
    if (!frame) return;
    const place = move === 'cursor' ? caret(this.app) : undefined;
    this.move = undefined;
    const sheet = await this.app.compiler.expectPreview(
      request('preview:sheet', {
        format,
        address: typeof move === 'object' ? move.address : this.state.getState().address,
        caret: place,
        known: frame.known(),
      }),
    );
    // An answer that typing has overtaken is still newer than what is showing, but a skipped one is nothing.
    if (!sheet || format !== this.format) return this.go(this.move ?? move);
    if (frame !== this.frame) return;

    const { address, title, neighbours, focus } = sheet;
    frame.show(format, sheet);
    if (move === 'cursor') {
      if (focus) frame.reveal(focus, 'ifNeeded');
      frame.mark(focus);
      if (place) this.markShown();
    } else if (move) frame.reveal(move.anchor ?? focus, 'toTop');
    if (!isSynced(this.app)) frame.mark(undefined);

    const next = { ...this.state.getState(), address, title, neighbours, error: undefined };
    if (JSON.stringify(next) !== JSON.stringify(this.state.getState())) this.state.setState(next);
  }
}
