import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Range } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { isUntitled, UNTITLED } from '../../shared/text';
import { LIMITS } from '../compiler/limits';
import { realLocation } from '../workspace/build/paths';
import { FileWatcher } from '../workspace/files/file-watcher';
import { findHome } from './find-project';
import { OpenProject } from './open-project';

interface OpenFile {
  /** The text as the client has it, with its own line ends. */
  readonly document: TextDocument;
  readonly realPath: string;
  project: OpenProject;
}

interface WorkspaceEvents {
  /** Something has changed that may change the problems. */
  readonly onChange: () => void;
  readonly warn: (message: string) => void;
}

/** What is not a local file is compiled by itself, like a file that has never been saved. */
export function pathOf(uri: string): string {
  try {
    return fileURLToPath(uri);
  } catch {
    return UNTITLED + uri;
  }
}

/** Lines and columns stay as the client counts them, so a byte-order mark becomes a space and is not removed. */
const forCompiler = (document: TextDocument): string =>
  document
    .getText()
    .replace(/\r\n?/g, '\n')
    .replace(/^\ufeff/, ' ');

/** The files that the client has open, and their projects. Every project sees the text of every open file. */
export class Workspace {
  private roots: readonly string[] = [];
  private readonly files = new Map<string, OpenFile>();
  private readonly watcher = new FileWatcher((path) => this.changedOnDisk(path));

  constructor(private readonly events: WorkspaceEvents) {}

  get openPaths(): string[] {
    return [...this.files.keys()];
  }

  setRoots(uris: readonly string[]): void {
    this.roots = uris.map(pathOf).filter((path) => !isUntitled(path));
  }

  /** An open file keeps the client's own spelling of its address. */
  uriOf(path: string): string {
    return this.files.get(path)?.document.uri ?? pathToFileURL(path).href;
  }

  lineEndOf(path: string): string {
    return /\r\n?|\n/.exec(this.files.get(path)?.document.getText() ?? '')?.[0] ?? '\n';
  }

  /** The project of an open file, with its live document turned to that file. */
  focus(path: string): OpenProject {
    const { project } = this.fileAt(path);
    const opened = [...this.files.values()].map(({ realPath }) => realPath);
    project.focus(path, [...this.roots.map((root) => realLocation(root)), ...opened]);
    return project;
  }

  /** Starts to watch whatever a project's sources now include. */
  followIncludes(project: OpenProject): void {
    project.followIncludes();
    this.watchInputs();
  }

  openFile(uri: string, text: string): void {
    const path = pathOf(uri);
    const document = TextDocument.create(uri, 'halibut', 0, text);
    const realPath = isUntitled(path) ? path : realLocation(path);
    this.files.set(path, { document, realPath, project: this.projectFor(path) });
    this.watchInputs();
    this.share(path);
  }

  changeFile(uri: string, changes: readonly { range?: Range | undefined; text: string }[]): void {
    const path = pathOf(uri);
    const edits = changes.map(({ range, text }) => (range ? { range, text } : { text }));
    TextDocument.update(this.fileAt(path).document, edits, 0);
    this.share(path);
  }

  /** A new file joins the proposed project once it is on disk, and a project file may have been made since. */
  fileSaved(uri: string): void {
    this.changedOnDisk(pathOf(uri));
    for (const [path, file] of this.files) file.project = this.projectFor(path);
    this.watchInputs();
  }

  closeFile(uri: string): void {
    const path = pathOf(uri);
    this.files.delete(path);
    this.watchInputs();
    this.share(path);
  }

  close(): Promise<void> {
    return this.watcher.close();
  }

  private get projects(): OpenProject[] {
    return [...new Set([...this.files.values()].map(({ project }) => project))];
  }

  private fileAt(path: string): OpenFile {
    const file = this.files.get(path);
    if (!file) throw new Error(`${path} is not open.`);
    return file;
  }

  private projectFor(path: string): OpenProject {
    const listing = this.projects.find(({ home, inputs }) => home.file && inputs.includes(path));
    if (listing) return listing;
    const home = isUntitled(path) ? { folder: '' } : findHome(path, this.roots);
    const known = this.projects.find(
      (each) => each.home.folder === home.folder && each.home.file === home.file,
    );
    if (known && !known.inputs.includes(path)) this.reload(known);
    if (known) return known;
    const project = new OpenProject(home);
    if (project.damage) this.events.warn(project.damage);
    for (const open of this.files.keys())
      project.live.update({ kind: 'text', path: open, text: this.textOf(open) });
    return project;
  }

  private reload(project: OpenProject): void {
    const { damage } = project;
    project.reload();
    if (project.damage && project.damage !== damage) this.events.warn(project.damage);
  }

  private textOf(path: string): string | undefined {
    const file = this.files.get(path);
    return file && forCompiler(file.document);
  }

  private share(path: string): void {
    const text = this.textOf(path);
    if (text !== undefined && text.length > LIMITS.fileSize) {
      this.closeFile(this.uriOf(path));
      throw new Error(`${path} is larger than the limit of ${LIMITS.fileSize / 2 ** 20} MB.`);
    }
    for (const { live } of this.projects) live.update({ kind: 'text', path, text });
    this.events.onChange();
  }

  private changedOnDisk(path: string): void {
    for (const project of this.projects) {
      const { file } = project.home;
      // A proposal follows what the sources say, and which of them exist.
      if (file === undefined ? project.inputs.includes(path) : file === path) this.reload(project);
      else project.live.update({ kind: 'disk', path });
    }
    this.watchInputs();
    this.events.onChange();
  }

  private watchInputs(): void {
    this.watcher.watch(this.projects.flatMap(({ inputs }) => inputs));
  }
}
