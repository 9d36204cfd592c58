import type { App } from '../../app/app';
import { invoke } from '../../core/ipc';
import { LANGUAGE, type Model, monaco } from '../../editor/monaco';
import { pathOf, rangeIn } from '../../editor/places';
import { type Difference, differences } from './differences';

/** The marks move with the text meanwhile, so a keystroke costs only the setting of a timer. */
const TYPING_PAUSE = 400;

function decorationsFor(model: Model, { kind, words }: Difference): monaco.editor.IModelDeltaDecoration[] {
  return words.map((word) => ({
    range: rangeIn(model, word),
    options: {
      isWholeLine: kind !== 'removed',
      [kind === 'removed' ? 'firstLineDecorationClassName' : 'linesDecorationsClassName']:
        `change-mark ${kind}`,
      stickiness: monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
    },
  }));
}

/** The marks of one file. They belong to its model, so both halves of a split editor show them. */
class FileMarks {
  private baseline: string | undefined;
  private ids: string[] = [];
  private timer: number | undefined;

  constructor(private readonly model: Model) {
    model.onDidChangeContent(() => this.drawSoon());
  }

  async fetchBaseline(): Promise<void> {
    const baseline = (await invoke('history:baseline', pathOf(this.model.uri)))?.text;
    if (baseline === this.baseline) return;
    this.baseline = baseline;
    this.drawSoon();
  }

  /** Where each difference starts, as the text stands now. */
  starts(): monaco.Position[] {
    return this.find().map(({ words, start }) => this.model.getPositionAt(words[0]?.start ?? start));
  }

  private find(): Difference[] {
    const { model, baseline } = this;
    return baseline === undefined
      ? []
      : differences(baseline, model.getValue(), model.getLanguageId() === LANGUAGE);
  }

  private drawSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const { model } = this;
      if (model.isDisposed()) return;
      const decorations = this.find().flatMap((difference) => decorationsFor(model, difference));
      this.ids = model.deltaDecorations(this.ids, decorations);
    }, TYPING_PAUSE);
  }
}

/** Marks the lines that differ from Git's HEAD, or else from the saved file. */
export class MarginMarks {
  private readonly files = new WeakMap<Model, FileMarks>();

  constructor(private readonly app: App) {}

  start(): void {
    const { editors, buffers, events } = this.app;
    const refresh = (): void => {
      for (const { view } of editors.all) void this.marksOf(view.getModel())?.fetchBaseline();
    };
    editors.onEach(({ view }) => view.onDidChangeModel(refresh));
    // A save or a reload changes the saved text, and a commit is made in another program.
    buffers.states.subscribe(refresh);
    events.on('buffer:reload', refresh);
    window.addEventListener('focus', refresh);
    refresh();
  }

  /** Goes to the next difference in the active file, or the one before, and round again at the end. */
  async step(direction: 1 | -1): Promise<void> {
    const { editor, toasts } = this.app;
    const marks = this.marksOf(editor.view.getModel());
    await marks?.fetchBaseline();
    const cursor = editor.view.getPosition();
    if (!marks || !cursor || marks !== this.marksOf(editor.view.getModel())) return;
    const starts = direction > 0 ? marks.starts() : marks.starts().reverse();
    const next = starts.find((start) => monaco.Position.compare(start, cursor) * direction > 0) ?? starts[0];
    if (next) await editor.open(editor.selection().path, { range: monaco.Range.fromPositions(next) });
    else toasts.show('This file has no changes.');
  }

  private marksOf(model: Model | null): FileMarks | undefined {
    if (!model) return undefined;
    if (!this.files.has(model)) this.files.set(model, new FileMarks(model));
    return this.files.get(model);
  }
}
