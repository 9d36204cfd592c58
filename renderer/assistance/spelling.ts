// Underlines misspellings in the lines on show. The checking is done on other threads, when typing pauses.
import type { Response } from '../../shared/ipc/contract';
import type { Selection } from '../../shared/ipc/language';
import type { Stretch } from '../../shared/language';
import type { App } from '../app/app';
import { afterLaunch, type Feature } from '../app/feature';
import { invoke } from '../core/ipc';
import type { Editor } from '../editor/editor';
import { type Model, monaco } from '../editor/monaco';
import { rangeIn, selectionIn } from '../editor/places';

/** Something that the writer can choose to have done about a problem or a misspelling. */
export interface Fix {
  readonly title: string;
  readonly run: () => unknown;
}

const PAUSE = 400;
const MARGIN_LINES = 60;
const MISSPELT = 'misspelt';

/** The misspelt words of some prose, or the reason why it is not checked. */
async function misspeltIn({
  language,
  words,
}: Response<'spelling:words'>): Promise<Stretch[] | { refusal: string }> {
  const verdict = await invoke('dictionary:check', { language, words: words.map(({ text }) => text) });
  if ('refusal' in verdict) return verdict;
  const misspelt = new Set(verdict.misspelt);
  return words.filter(({ text }) => misspelt.has(text));
}

function underlineMisspellings(app: App, editor: Editor, onFailure: (error: Error) => void): void {
  const { view } = editor;
  const underlines = view.createDecorationsCollection();
  const options = {
    inlineClassName: MISSPELT,
    stickiness: monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
  };
  /** Where the last keystroke left the cursor. A word that ends there is not finished yet. */
  let typingAt: number | undefined;
  let timer: number | undefined;

  async function check(): Promise<void> {
    const [model, visible] = [view.getModel(), view.getVisibleRanges()];
    const [first, last] = [visible[0], visible.at(-1)];
    const isOn = editor.hasMarkup && app.preferences.getState().spelling !== 'off';
    if (!model || !isOn || !first || !last) return underlines.clear();
    const lines = new monaco.Range(
      first.startLineNumber - MARGIN_LINES,
      1,
      last.endLineNumber + MARGIN_LINES,
      1,
    );
    const version = model.getVersionId();
    const prose = await app.compiler.ask('spelling:words', selectionIn(model, lines));
    const words = prose && (await misspeltIn(prose));
    if (!words || model !== view.getModel() || model.getVersionId() !== version) return;
    if ('refusal' in words) return underlines.clear();
    underlines.set(
      words.filter(({ end }) => end !== typingAt).map((word) => ({ range: rangeIn(model, word), options })),
    );
  }

  function fail(error: Error): void {
    underlines.clear();
    onFailure(error);
  }

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => void check().catch(fail), PAUSE);
  }

  view.onDidChangeCursorPosition(({ source, reason }) => {
    if (typingAt !== undefined) schedule();
    const typed = source === 'keyboard' && reason !== monaco.editor.CursorChangeReason.Explicit;
    typingAt = typed ? editor.selection().start : undefined;
  });
  app.compiler.version.subscribe(schedule);
  app.preferences.subscribe(schedule);
  view.onDidChangeModel(schedule);
  view.onDidScrollChange(schedule);
  view.onDidLayoutChange(schedule);
  schedule();
}

/** The fixes for the underlined word at the start of a range, if there is one. */
export async function spellingFixes(app: App, model: Model, at: monaco.Range): Promise<Fix[]> {
  const range = model
    .getDecorationsInRange(at.collapseToStart())
    .find(({ options }) => options.inlineClassName === MISSPELT)?.range;
  if (!range) return [];
  const word = model.getValueInRange(range);
  const version = model.getVersionId();
  const correct = (text: string): unknown =>
    model.getVersionId() === version &&
    app.changes.makeWith(() => Promise.resolve({ edits: [{ ...selectionIn(model, range), text }] }));
  const { language } = await app.compiler.insist('spelling:words', () => selectionIn(model, range));
  const suggestions = await invoke('dictionary:suggest', { language, word });
  return [
    ...suggestions.map((text) => ({ title: `Change to “${text}”`, run: () => correct(text) })),
    { title: `Add “${word}” to the project’s words`, run: () => invoke('project:add-word', word) },
  ];
}

/** Goes through the whole document, from the cursor and round again. */
async function goToNextMisspelling(app: App): Promise<void> {
  const { path, end: cursor } = app.editor.selection();
  const { sources } = app.workspace.getState();
  const from = Math.max(0, sources.indexOf(path));
  const whole = (file: string): Selection => ({ path: file, start: 0, end: Number.MAX_SAFE_INTEGER });
  const stretches = [
    { ...whole(path), start: cursor },
    ...[...sources.slice(from + 1), ...sources.slice(0, from + 1)].map(whole),
  ];
  for (const at of stretches) {
    const words = await misspeltIn(await app.compiler.insist('spelling:words', () => at));
    if ('refusal' in words) return app.toasts.show(words.refusal);
    const word = words.find(({ start }) => start >= at.start);
    if (word)
      return app.editor.jumpTo({ path: at.path, range: rangeIn(await app.buffers.load(at.path), word) });
  }
  app.toasts.show('No misspellings were found.');
}

export const spelling: Feature = (app) => {
  // A damaged dictionary fails at every check, and once is enough to say so.
  const reported = new Set<string>();
  function report({ message }: Error): void {
    if (!reported.has(message)) app.toasts.show(message, 'error');
    reported.add(message);
  }
  app.preferences.subscribe(() => reported.clear());
  afterLaunch(() => app.editors.onEach((editor) => underlineMisspellings(app, editor, report)));
  return { commands: { 'go.nextMisspelling': () => goToNextMisspelling(app) } };
};
