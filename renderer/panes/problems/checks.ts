import type { App } from '../../app/app';
import { afterLaunch } from '../../app/feature';
import { invoke } from '../../core/ipc';
import {
  checkedFormats,
  inCurrentDocument,
  isCompilingDocument,
  type ProjectProblem,
  sentence,
} from '../../core/problems';
import { type Model, monaco } from '../../editor/monaco';
import { pathOf } from '../../editor/places';

const TYPING_PAUSE = 400;
/** More underlines than this in one file would only slow the typing. The pane lists them all. */
const MOST_MARKERS = 500;

function underline(model: Model, problems: readonly ProjectProblem[]): void {
  const path = pathOf(model.uri);
  const markers = problems.flatMap(({ severity, code, message, hint, location, documents, onlyIn = [] }) => {
    if (location?.path !== path) return [];
    return {
      ...location.range,
      severity: severity === 'error' ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
      code,
      source: [...documents, ...onlyIn].join(', '),
      message: `${sentence(message)}.\n${hint}`,
    };
  });
  monaco.editor.setModelMarkers(model, 'plaice', markers.slice(0, MOST_MARKERS));
}

/** Keeps the problems of every document up to date, and underlined. */
export function followProblems({ compiler, problems, workspace }: App): void {
  monaco.editor.onDidCreateModel((model) => underline(model, problems.state.getState().problems));
  problems.state.subscribe((state) =>
    monaco.editor.getModels().forEach((model) => underline(model, state.problems)),
  );

  /** The current document, at every keystroke. */
  async function checkCurrent(): Promise<void> {
    const version = compiler.version.getState();
    const checked = await compiler.ask('document:check');
    await compiler.previewAnswered();
    if (!checked || version !== compiler.version.getState()) return;
    problems.set('current', inCurrentDocument(workspace.getState(), checked.problems));
    if (checked.outside.join() !== problems.state.getState().outside.join())
      problems.state.setState({ outside: checked.outside });
  }

  async function checkOthers(): Promise<void> {
    const { project } = workspace.getState();
    const others = project.documents.length > 0 ? await compiler.ask('document:check-others') : [];
    if (!others) return;
    const isNamed = project.documents.length > 1 || !isCompilingDocument(workspace.getState());
    problems.set(
      'others',
      others.flatMap((other) =>
        other.problems.map((problem) => ({ ...problem, documents: isNamed ? [other.name] : [] })),
      ),
    );
    // Every edition has just been compiled, so this costs little now.
    if (project.documents.length > 0) await invoke('project:follow-includes');
  }

  async function checkCharacters(): Promise<void> {
    const dropped = await compiler.ask('language:dropped', checkedFormats(workspace.getState()));
    if (dropped) problems.set('dropped characters', inCurrentDocument(workspace.getState(), dropped));
  }

  const checkSlowly = async (): Promise<void> => void (await Promise.all([checkOthers(), checkCharacters()]));
  compiler.follow(checkCurrent);
  afterLaunch(() => {
    compiler.follow(checkSlowly, TYPING_PAUSE);
    // The targets and the other documents can change while the compiled document stays as it is.
    workspace.subscribe(() => void checkSlowly());
  });
}
