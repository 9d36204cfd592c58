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
      merged.set(key, { ...problem, documents: [...documents] });
    }
    this.state.setState({
      problems: [...merged.values()].sort((a, b) => a.severity.localeCompare(b.severity)),
    });
  }
}

/** Says that problems belong to the current document. */
export function inCurrentDocument(
  { project, current, entries, sources }: Workspace,
  problems: readonly Problem[],
): ProjectProblem[] {
  // A file that is in no document is compiled by itself.
  const isCompiled = sources.every((source) => entries.some(({ path }) => path === source));
  const name = project.documents.length > 1 && isCompiled ? project.documents[current]?.name : undefined;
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
