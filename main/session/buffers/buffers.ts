import type { OpenedBuffer } from '../../../shared/ipc/buffers';
import { messageOf } from '../../../shared/ipc/replies';
import { fileName, isUntitled, UNTITLED } from '../../../shared/text';
import { FileBuffer } from '../../workspace/files/file-buffer';
import { identityOf } from '../../workspace/files/file-names';
import { FileWatcher } from '../../workspace/files/file-watcher';
import { type JournalFiles, newJournalFiles } from '../../workspace/recovery/journal';
import type { Recovered } from '../../workspace/recovery/read-journals';
import { refuseIfOpenElsewhere } from '../client/questions';
import type { OpenProject } from '../project/open-project';
import { MovedText } from './moved-text';
import { type BufferServices, OpenBuffer } from './open-buffer';

/** Setting up file events is put off for about as long as a launch lasts. Polling serves meanwhile. */
const FILE_EVENTS_DELAY_MS = 1000;

/** The buffers that are open, and the watch on them and on the other files being compiled. */
export class Buffers {
  readonly moved = new MovedText((path) => this.find(path)?.file);
  private readonly buffers = new Map<string, OpenBuffer>();
  /** Every file that a compiler thread may have read. Each keeps its copy until it is told of a change. */
  private readonly compiled = new Set<string>();
  private readonly journalProblems: string[] = [];
  private readonly watcher = new FileWatcher((path) => {
    this.services.compilers.changedOnDisk(path);
    void this.find(path)?.checkDisk();
  }, FILE_EVENTS_DELAY_MS);

  constructor(
    private readonly project: OpenProject,
    private readonly services: BufferServices,
    private readonly recoveryFolder: string,
  ) {
    project.onChange(() => this.followProject());
  }

  find(path: string): OpenBuffer | undefined {
    return this.buffers.get(path);
  }

  /** Whether the file has a buffer, by any spelling of its path. */
  has(path: string): boolean {
    const identity = identityOf(path);
    return [...this.buffers.keys()].some((each) => identityOf(each) === identity);
  }

  at(path: string): OpenBuffer {
    const buffer = this.find(path);
    if (!buffer) throw new Error(`${fileName(path)} is not open.`);
    return buffer;
  }

  get paths(): string[] {
    return [...this.buffers.keys()];
  }

  get unsavedPaths(): string[] {
    return [...this.buffers].flatMap(([path, { file }]) => (file.dirty ? path : []));
  }

  /** The text that the file has, or would have if it were opened. */
  textOf(path: string): string {
    return (this.find(path)?.file ?? this.read(path)).text;
  }

  /** The buffer's path may be another spelling of the one given. `forced` is a charset that the user chose for it. */
  open(spelling: string, forced?: string): OpenBuffer {
    this.project.access.require(spelling);
    const path = this.project.pathOf(spelling);
    const open = this.find(spelling) ?? this.find(path);
    if (open) return open;
    this.watch(path);
    return this.add(this.read(path, forced), newJournalFiles(this.recoveryFolder));
  }

  /** For a client that has no text model for it yet. */
  describe(buffer: OpenBuffer): OpenedBuffer {
    return { ...buffer.describe(), isMarkup: this.project.isMarkup(buffer.file.path) };
  }

  /** Forgets it, saved or not. */
  async close(path: string): Promise<void> {
    const buffer = this.find(path);
    this.buffers.delete(path);
    this.moved.forgetIfSaved();
    this.watch();
    await buffer?.close();
  }

  /** Takes in unsaved work from the journal. Work on a file that is open already becomes an untitled copy. */
  adopt({ entries, problems }: Recovered): void {
    const isTaken = (path: string): boolean => this.has(path) || this.project.client.isOpenElsewhere(path);
    for (const { journal, unsaved } of entries) {
      let path = this.project.pathOf(unsaved.path);
      for (let copy = 2; isTaken(path); copy++) path = `${UNTITLED}${fileName(unsaved.path)} ${copy}`;
      this.add(FileBuffer.recover({ ...unsaved, path }), journal);
    }
    this.journalProblems.push(...problems);
    this.watch();
  }

  /** For a new page: the buffers that have unsaved work. The rest are closed. */
  async recover(): Promise<{ buffers: OpenedBuffer[]; problems: string[] }> {
    for (const [path, buffer] of this.buffers) {
      await buffer.checkDisk();
      if (!buffer.file.dirty) await this.close(path);
    }
    // The journal does not say whether text had moved between them.
    this.moved.follow([...this.buffers.keys()]);
    const buffers = [...this.buffers.values()].map((buffer) => this.describe(buffer));
    return { buffers, problems: this.journalProblems.splice(0) };
  }

  checkDisk(): void {
    this.watcher.checkAll();
  }

  /** Stops all work, and leaves whatever is unsaved in the journal. */
  async stop(): Promise<void> {
    void this.watcher.close();
    await Promise.all([...this.buffers.values()].map((buffer) => buffer.stop()));
  }

  private read(path: string, forced?: string): FileBuffer {
    refuseIfOpenElsewhere(this.project.client, path);
    try {
      return FileBuffer.open(path, { charset: this.project.inputCharsetOf(path), forced });
    } catch (error) {
      throw new Error(`${fileName(path)} could not be opened: ${messageOf(error)}.`, { cause: error });
    }
  }

  private add(file: FileBuffer, journal: JournalFiles): OpenBuffer {
    const buffer = new OpenBuffer(file, journal, this.services);
    this.project.access.grant(file.path);
    this.buffers.set(file.path, buffer);
    return buffer;
  }

  private watch(...more: string[]): void {
    this.watcher.watch(
      [...this.compiled, ...this.buffers.keys(), ...more].filter((path) => !isUntitled(path)),
    );
  }

  private followProject(): void {
    const { workspace, inputs, access } = this.project;
    for (const path of [...workspace.sources, ...inputs.filter(access.has)]) this.compiled.add(path);
    this.watch();
    for (const [path, buffer] of this.buffers)
      void buffer.useProjectCharset(this.project.inputCharsetOf(path));
  }
}
