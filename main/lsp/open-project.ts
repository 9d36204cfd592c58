import { isDeepStrictEqual } from 'node:util';
import type { NamedFiles } from '../../shared/ipc/document';
import type { Project, ProjectDocument } from '../../shared/project';
import { EMPTY_PROJECT, newDocument } from '../../shared/project-edits';
import { fileName } from '../../shared/text';
import { LiveDocument } from '../session/live/live-document';
import { pathIn, type Plan, planFor } from '../session/live/plan';
import { namedFiles } from '../session/live/variants';
import { projectInputs } from '../workspace/build/build-project';
import { realLocation } from '../workspace/build/paths';
import { loadProject } from '../workspace/project/stored-project';
import { proposeProject } from '../workspace/proposal/propose';
import type { ProjectHome } from './find-project';

/** A project that holds a file which the client has open, with its live documents. */
export class OpenProject {
  readonly live = new LiveDocument();
  /** Why the project file could not be used, if the proposed project stands in for it. */
  damage: string | undefined;
  private project = EMPTY_PROJECT;
  private plan: Plan | undefined;
  /** By the index of the document. */
  private named: readonly NamedFiles[] = [];

  constructor(readonly home: ProjectHome) {
    this.reload();
  }

  /** The files on disk that it depends on. */
  get inputs(): string[] {
    const { folder, file } = this.home;
    const named = this.named.flatMap(({ included, others }) => [...included, ...others]);
    return [...projectInputs(this.project, folder), ...named, ...(file ? [file] : [])];
  }

  reload(): void {
    this.project = this.storedProject() ?? this.proposedProject();
    // Nothing was watching a file while the project did not list it.
    for (const path of this.inputs) this.live.update({ kind: 'disk', path });
  }

  /** Makes the live document the first that lists or includes the file, or else the file by itself. */
  focus(path: string, alsoReadable: readonly string[]): Plan {
    const { project } = this;
    const { folder } = this.home;
    const readable = [...(folder ? [realLocation(folder)] : []), ...alsoReadable];
    const includedBy = (document: ProjectDocument): readonly string[] =>
      this.named[project.documents.indexOf(document)]?.included ?? [];
    const holder = (): ProjectDocument | undefined =>
      project.documents.find(({ sources }) => sources.some((name) => pathIn(folder, name) === path)) ??
      project.documents.find((document) => includedBy(document).includes(path));
    const show = (document = newDocument(fileName(path), [path])): Plan => {
      const plan = planFor(project, folder, document, readable, undefined, includedBy);
      if (!isDeepStrictEqual(plan, this.plan)) this.live.update({ kind: 'plan', plan });
      return (this.plan = plan);
    };
    if (!holder()) {
      show();
      this.followIncludes();
    }
    return show(holder());
  }

  /** Finds the files that the sources now read. A file must have been focused. */
  followIncludes(): void {
    this.named = namedFiles(this.live.compiled());
  }

  private storedProject(): Project | undefined {
    this.damage = undefined;
    try {
      return this.home.file === undefined ? undefined : loadProject(this.home.file);
    } catch (error) {
      this.damage = (error as Error).message;
      return undefined;
    }
  }

  private proposedProject(): Project {
    try {
      return this.home.folder ? proposeProject(this.home.folder) : EMPTY_PROJECT;
    } catch {
      // The folder has no sources until the first is saved.
      return EMPTY_PROJECT;
    }
  }
}
