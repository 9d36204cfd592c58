import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { NamedFiles } from '../../../shared/ipc/document';
import type { ProjectFile, SourceEntry, Workspace } from '../../../shared/ipc/project';
import type { ProjectDocument } from '../../../shared/project';
import { EMPTY_PROJECT, newDocument } from '../../../shared/project-edits';
import { fileName, isUntitled } from '../../../shared/text';
import { projectInputs } from '../../workspace/build/build-project';
import { realLocation } from '../../workspace/build/paths';
import { FileNames } from '../../workspace/files/file-names';
import { Queue } from '../../workspace/files/queue';
import { isPlainTextFile, isWithinAny, nameWithin } from '../../workspace/project/names';
import { newVisit, type Visit } from '../../workspace/settings/state';
import type { Visits } from '../../workspace/settings/visits';
import type { Access } from '../client/access';
import type { Client } from '../client/client';
import { pathIn, planFor } from '../live/plan';
import type { Compilers } from '../threads/compilers';

export type Opened = Omit<Workspace, 'entries' | 'included' | 'edition' | 'shownTargets' | 'sources'>;

export const NOTHING_OPEN: Opened = {
  file: undefined,
  folder: '',
  project: EMPTY_PROJECT,
  current: 0,
  damage: undefined,
};

/** The project that is open, and all that follows from it: what is compiled, and what the client may reach. */
export class OpenProject {
  workspace: Workspace = {
    ...NOTHING_OPEN,
    entries: [],
    included: [],
    edition: 0,
    shownTargets: [],
    sources: [],
  };
  /** What is remembered of it between runs. It has no paths when nothing is open. */
  visit = newVisit([]);
  hasEditor = false;
  /** Changes to the project run one at a time, so that each sees the last one's result. */
  readonly changes = new Queue();
  names = new FileNames();
  private opened = NOTHING_OPEN;
  /** The file in the editor, unless the user has chosen a document since. */
  private focused: string | undefined;
  /** By the index of the document. Only compiling finds them, so they lag a little behind the text. */
  private named: readonly NamedFiles[] = [];
  /** By the index of the document. */
  private readonly shownTargets = new Map<number, number[]>();
  private readonly listeners: (() => void)[] = [];

  constructor(
    readonly client: Client,
    readonly access: Access,
    readonly visits: Visits,
    private readonly compilers: Compilers,
  ) {}

  /** Calls back when `workspace` or `hasEditor` changes. */
  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** The one path of a file, given any spelling of it, or its name in the project. */
  readonly pathOf = (name: string): string => this.names.pathOf(pathIn(this.opened.folder, name));

  /** Every file that the project lists, or that its documents read as text. */
  get inputs(): string[] {
    const { project, folder } = this.opened;
    const listed = projectInputs(project, folder).map(this.pathOf);
    return [...listed, ...this.named.flatMap(({ included, others }) => [...included, ...others])];
  }

  /** Every source of every document, once, included files among them. */
  files(): ProjectFile[] {
    const places = this.readablePlaces();
    const files = new Map<string, ProjectFile>();
    for (const document of this.opened.project.documents) {
      for (const name of new Set([...document.sources, ...this.includedNames(document)])) {
        const entry = this.entryOf(name, places);
        files.set(entry.path, {
          ...entry,
          documents: [...(files.get(entry.path)?.documents ?? []), document.name],
        });
      }
    }
    return [...files.values()];
  }

  holds(document: ProjectDocument | undefined, path: string): boolean {
    return (
      document !== undefined &&
      [...document.sources, ...this.includedBy(document)].some((name) => this.pathOf(name) === path)
    );
  }

  isMarkup(path: string): boolean {
    // A listing, a header or a help text is read by a document without being one of its sources.
    const isOtherInput = !/\.but$/i.test(path) && this.inputs.includes(path);
    return this.indexOfHolder(path) >= 0 || !(isPlainTextFile(path) || isOtherInput);
  }

  /** For a source that does not declare its own. */
  inputCharsetOf(path: string): string | undefined {
    return this.opened.project.documents[this.indexOfHolder(path)]?.inputCharset;
  }

  /** The current document, or else the editor's file by itself. */
  compiledDocument(): { document: ProjectDocument; folder: string; readable: string[] } {
    const { focused } = this;
    const { project, current, folder } = this.opened;
    const document = project.documents[current] ?? newDocument('');
    if (!focused || this.holds(document, focused))
      return { document, folder, readable: this.readablePlaces() };
    const alone = newDocument(basename(fileName(focused), '.but'), [focused]);
    if (isUntitled(focused)) return { document: alone, folder, readable: this.readablePlaces() };
    return {
      document: alone,
      folder: dirname(focused),
      readable: this.readablePlaces(dirname(focused), focused),
    };
  }

  /** Starts afresh with another project, or with none. */
  begin(opened: Opened, visit: Visit): void {
    this.visit = visit;
    this.names = new FileNames();
    this.focused = undefined;
    this.named = [];
    this.shownTargets.clear();
    this.remember({});
    this.change(opened);
  }

  remember(change: Partial<Visit>): void {
    const { paths } = this.visit;
    this.visit = { ...this.visit, ...change };
    this.visits.store(this.visit, paths);
  }

  change(change: Partial<Opened>): void {
    const next = { ...this.opened, ...change };
    const current = next.project.documents[next.current] ? next.current : 0;
    this.opened = { ...next, current };
    if (current !== this.visit.current) this.remember({ current });
    this.refresh();
  }

  /** Makes the document that holds the editor's file the current one. */
  focusFile(path: string | undefined): void {
    this.focused = path !== undefined && this.isMarkup(path) ? path : undefined;
    const holder = path === undefined ? -1 : this.indexOfHolder(path);
    this.change(holder < 0 ? {} : { current: holder });
    if (this.hasEditor === (path !== undefined)) return;
    this.hasEditor = path !== undefined;
    this.tellListeners();
  }

  selectDocument(current: number): void {
    this.focused = undefined;
    this.change({ current });
  }

  selectEdition(index: number): void {
    this.remember({ edition: this.opened.project.editions?.[index]?.name });
    this.refresh();
  }

  selectTarget(index: number): void {
    this.shownTargets.set(this.opened.current, [...new Set([index, ...this.workspace.shownTargets])]);
    this.refresh();
  }

  /** Takes in what compiling found. The editor's file may turn out to be part of a document. */
  setNamedFiles(found: readonly NamedFiles[]): void {
    const named = found.map(({ included, others }) => ({
      included: included.map(this.pathOf),
      others: others.map(this.pathOf),
    }));
    if (isDeepStrictEqual(named, this.named)) return;
    this.named = named;
    const holder = this.focused === undefined ? -1 : this.indexOfHolder(this.focused);
    this.change(holder < 0 ? {} : { current: holder });
    this.tellListeners();
  }

  /** Lets the project read files that the user has chosen, wherever they are. */
  allowReading(paths: readonly string[]): void {
    this.access.grant(...paths, ...paths.map(this.pathOf));
    const beyond = paths.filter((path) => !isWithinAny(this.readablePlaces(), path));
    if (beyond.length > 0)
      this.remember({ reads: [...this.visit.reads, ...beyond.map((path) => realLocation(path))] });
  }

  /** Works everything out again, and tells of whatever differs. */
  refresh(): void {
    const { project, current } = this.opened;
    const places = this.readablePlaces();
    this.access.grant(...this.inputs.filter((path) => !this.access.has(path) && isWithinAny(places, path)));

    const { document, folder, readable } = this.compiledDocument();
    const plan = planFor(project, folder, document, readable, this.pathOf, this.includedBy);
    const edition = Math.max(project.editions?.findIndex(({ name }) => name === this.visit.edition) ?? 0, 0);
    const shownTargets = this.shownTargets.get(current) ?? [];
    this.compilers.setPlan({ ...plan, edition, shownTargets });

    const entries = project.documents[current]?.sources.map((name) => this.entryOf(name, places)) ?? [];
    const included = this.includedNames(project.documents[current]).map((name) => this.entryOf(name, places));
    const sources = [...new Set([...plan.sources, ...(plan.included ?? [])])].filter(this.access.has);
    const next = { ...this.opened, entries, included, edition, shownTargets, sources };
    if (isDeepStrictEqual(next, this.workspace)) return;
    this.workspace = next;
    this.client.announce('project:changed', next);
    this.tellListeners();
  }

  private readonly includedBy = (document: ProjectDocument): readonly string[] =>
    this.named[this.opened.project.documents.indexOf(document)]?.included ?? [];

  /** Those that the document does not also list. */
  private includedNames(document: ProjectDocument | undefined): string[] {
    const listed = new Set(document?.sources.map(this.pathOf));
    const paths = document ? this.includedBy(document).filter((path) => !listed.has(path)) : [];
    return paths.map((path) => nameWithin(this.opened.folder, path));
  }

  private tellListeners(): void {
    for (const listener of this.listeners) listener();
  }

  /** The current document if it holds the file, or else the first that does. */
  private indexOfHolder(path: string): number {
    const { project, current } = this.opened;
    return this.holds(project.documents[current], path)
      ? current
      : project.documents.findIndex((document) => this.holds(document, path));
  }

  /** The project's folder, the files beyond it that the user has allowed, and the folder of a stray file. */
  private readablePlaces(...more: string[]): string[] {
    const folders = [this.opened.folder, ...more].filter(Boolean).map((place) => realLocation(place));
    return [...folders, ...this.visit.reads];
  }

  private entryOf(name: string, places: readonly string[]): SourceEntry {
    const path = this.pathOf(name);
    const status = !isWithinAny(places, path) ? 'outside' : existsSync(path) ? 'present' : 'missing';
    return { name, path, status };
  }
}
