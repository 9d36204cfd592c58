import { isAbsolute } from 'node:path';
import {
  type Diagnostic,
  DiagnosticSeverity,
  type PublishDiagnosticsParams,
  Range,
} from 'vscode-languageserver';
import type { Problem } from '../../shared/ipc/document';
import { isUntitled } from '../../shared/text';
import { answer } from '../session/features/answer';
import type { LiveDocument } from '../session/live/live-document';
import { protocolRange } from './file-view';
import type { Workspace } from './workspace';

/** How long typing must pause before the problems are worked out. */
const PAUSE_MS = 100;

type NamedProblem = Problem & { readonly document?: string };

function outsideProblem(path: string): Problem {
  return {
    severity: 'warning',
    code: 'outside-project',
    message: `${path} was not read, because it is outside the project's folder`,
    hint: 'Open it, or open a folder that holds it as the workspace.',
    location: undefined,
  };
}

/** The problems of every document of the project. Where only another document has one, it carries that one's name. */
async function problemsOf(live: LiveDocument): Promise<NamedProblem[]> {
  const { plan } = live.compiled();
  const formats = new Set(plan.targets.map(({ format }) => format));
  const { problems, outside } = await answer(live, 'document:check', undefined);
  const dropped = await answer(live, 'language:dropped', [...formats]);
  const others = await answer(live, 'document:check-others', undefined);
  return [
    // Of two that are the same, the first is shown, and these name their editions.
    ...others.flatMap(({ index, problems }) => (index === plan.index ? problems : [])),
    ...problems,
    ...dropped,
    ...outside.map(outsideProblem),
    ...others.flatMap(({ name, problems }) => problems.map((problem) => ({ ...problem, document: name }))),
  ];
}

function diagnosticOf(
  { severity, code, message, hint, document, onlyIn = [] }: NamedProblem,
  range: Range,
): Diagnostic {
  const where = [document ?? [], onlyIn].flat().join(', ');
  return {
    range,
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: 'plaice',
    message: [where ? `${message} (in ${where})` : message, hint].filter(Boolean).join('\n'),
  };
}

/** Keeps the client told of the problems in every file of the open projects, whether or not the file is open. */
export class DiagnosticsPublisher {
  private published = new Map<string, Diagnostic[]>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly send: (params: PublishDiagnosticsParams) => void,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  schedule(): void {
    this.cancel();
    this.timer = setTimeout(() => void this.publish().catch(this.onFailure), PAUSE_MS);
  }

  cancel(): void {
    clearTimeout(this.timer);
  }

  private async publish(): Promise<void> {
    const [before, now] = [this.published, await this.collect()];
    this.published = now;
    for (const uri of new Set([...before.keys(), ...now.keys()])) {
      const diagnostics = now.get(uri) ?? [];
      // Some editors drop or move their marks as the text changes, so only "no problems" need not be repeated.
      if (diagnostics.length > 0 || before.get(uri)?.length !== 0) this.send({ uri, diagnostics });
    }
  }

  /** By address. A problem with no place in a source is shown at the top of the open file that led to it. */
  private async collect(): Promise<Map<string, Diagnostic[]>> {
    const { workspace } = this;
    const found = new Map(workspace.openPaths.map((path) => [workspace.uriOf(path), [] as Diagnostic[]]));
    const checked = new Set<string>();
    const seen = new Set<string>();
    for (const open of workspace.openPaths) {
      if (checked.has(open)) continue;
      const project = workspace.focus(open);
      const { live } = project;
      workspace.followIncludes(project);
      const { sources, included = [] } = live.compiled().plan;
      for (const source of [...sources, ...included]) checked.add(source);
      for (const problem of await problemsOf(live)) {
        const { location } = problem;
        const isPlaced = location && (isAbsolute(location.path) || isUntitled(location.path));
        const uri = workspace.uriOf(isPlaced ? location.path : open);
        const range = isPlaced ? protocolRange(location.range) : Range.create(0, 0, 0, 0);
        const key = JSON.stringify([uri, range, problem.message]);
        if (seen.has(key)) continue;
        seen.add(key);
        if (!found.has(uri)) found.set(uri, []);
        found.get(uri)?.push(diagnosticOf(problem, range));
      }
    }
    return found;
  }
}
