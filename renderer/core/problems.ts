import { createStore } from 'zustand';
import type { Problem } from '../../shared/ipc/document';
import type { Workspace } from '../../shared/ipc/project';
import type { ExportTarget } from '../../shared/project';
import { counted } from '../../shared/text';

export interface ProjectProblem extends Problem {
  /** The names of the documents that have it. Empty in a project of one document. */
  readonly documents: readonly string[];
}

interface ProblemsState {
  /** Errors come first. */
  readonly problems: readonly ProjectProblem[];
  /** Files that the current document names outside its folder, which were not read. */
  readonly outside: readonly string[];
}

/** The problems of every document, from every check. One in a shared file is listed once. */
export class Problems {
  readonly state = createStore<ProblemsState>(() => ({ problems: [], outside: [] }));
  private readonly byCheck = new Map<string, readonly ProjectProblem[]>();

  /** Replaces what a check last found. */
  set(check: string, found: readonly ProjectProblem[]): void {
    const before = this.byCheck.get(check) ?? [];
    this.byCheck.set(check, found);
    if (found.length === 0 && before.length === 0) return;
    const merged = new Map<string, ProjectProblem>();
    for (const problem of [...this.byCheck.values()].flat()) {
      const key = JSON.stringify([problem.code, problem.message, problem.location]);
      const documents = new Set([...(merged.get(key)?.documents ?? []), ...problem.documents]);
      merged.set(key, {
        ...problem,
        onlyIn: problem.onlyIn ?? merged.get(key)?.onlyIn,
        documents: [...documents],
      });
    }
    this.state.setState({
      problems: [...merged.values()].sort((a, b) => a.severity.localeCompare(b.severity)),
    });
  }
}

/** Not so while the editor shows a file that is in no document, which is compiled by itself. */
export function isCompilingDocument({ entries, included, sources }: Workspace): boolean {
  const own = new Set([...entries, ...included].map(({ path }) => path));
  return sources.every((source) => own.has(source));
}

/** Says that problems belong to the current document. */
export function inCurrentDocument(workspace: Workspace, problems: readonly Problem[]): ProjectProblem[] {
  const { project, current } = workspace;
  const name =
    project.documents.length > 1 && isCompilingDocument(workspace)
      ? project.documents[current]?.name
      : undefined;
  return problems.map((problem) => ({ ...problem, documents: name === undefined ? [] : [name] }));
}

/** What a document with no targets is checked for. */
const USUAL_FORMATS = ['text', 'man', 'info'] as const;

/** The formats in which the current document is checked for characters that would be left out. */
export function checkedFormats({ project, current }: Workspace): ExportTarget['format'][] {
  const targets = project.documents[current]?.targets ?? [];
  return [...new Set(targets.length > 0 ? targets.map(({ format }) => format) : USUAL_FORMATS)];
}

export const sentence = (message: string): string =>
  message.replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase());

/** "2 errors, 1 warning". Empty when there are none. */
export function tally(problems: readonly Problem[]): string {
  return (['error', 'warning'] as const)
    .map(
      (severity) => [problems.filter((problem) => problem.severity === severity).length, severity] as const,
    )
    .flatMap(([count, severity]) => (count > 0 ? counted(count, severity) : []))
    .join(', ');
}
