import { isDeepStrictEqual } from 'node:util';
import type { BufferState, Conversion, Edits, Marks, OpenedBuffer } from '../../../shared/ipc/buffers';
import { messageOf } from '../../../shared/ipc/replies';
import { fileName, type TextChange } from '../../../shared/text';
import type { Unstorable } from '../../workspace/files/assemble';
import type { FileBuffer } from '../../workspace/files/file-buffer';
import { changesBetween } from '../../workspace/files/kept-ranges';
import { Original, type Reading } from '../../workspace/files/original';
import { Queue } from '../../workspace/files/queue';
import { declarationsFor, escapesFor } from '../../workspace/files/remedies';
import { type Findings, surveyText } from '../../workspace/files/survey';
import { Journal, type JournalFiles } from '../../workspace/recovery/journal';
import type { Client } from '../client/client';
import type { Compilers } from '../threads/compilers';

const SURVEY_PAUSE_MS = 200;
const AUTOSAVE_PAUSE_MS = 1000;
const MOST_MARKS = 1000;

export interface BufferServices {
  readonly client: Client;
  readonly compilers: Compilers;
  /** Called when the typing has paused for long enough. */
  readonly autosave: (buffer: OpenBuffer) => Promise<void>;
}

/** Keeps a buffer in step with its text model, the compiler, its journal and the disk. */
export class OpenBuffer {
  private revision = 0;
  /** The revision at which the page was sent the edits that turn the text into `theirs`. */
  private offered: number | undefined;
  private failure: BufferState['failure'];
  private findings: Findings;
  /** What the last save could not store, which holds until the next edit. */
  private refused: readonly Unstorable[] | undefined;
  private announced: BufferState | undefined;
  private timers: NodeJS.Timeout[] = [];
  private closed = false;
  /** After Keep Mine, the version on disk stays until the user saves. */
  private isAutosaveHeld = false;
  private readonly journal: Journal;
  /** A look at the disk must not catch a save of ours half way. */
  private readonly disk = new Queue();

  constructor(
    readonly file: FileBuffer,
    journalFiles: JournalFiles,
    private readonly services: BufferServices,
  ) {
    this.findings = surveyText(file.original, file.text, file.conversion);
    this.journal = new Journal(
      journalFiles,
      () => (file.dirty && !this.closed ? { ...file.unsaved, window: services.client.id } : undefined),
      (reason) =>
        this.services.client.announce(
          'app:problem',
          `Unsaved work in ${fileName(file.path)} is not safe from a crash: ${reason}.`,
        ),
    );
    this.services.compilers.setText(file.path, file.text);
  }

  get state(): BufferState {
    const { dirty, missing, theirs } = this.file;
    const conflict = theirs !== undefined && this.offered !== this.revision;
    return { ...this.findings.survey, dirty, missing, conflict, failure: dirty ? this.failure : undefined };
  }

  /** For a page that has no text model for it yet. */
  describe(): Omit<OpenedBuffer, 'isMarkup'> {
    this.offered = undefined;
    this.survey();
    return { ...this.marks, text: this.file.text, state: this.state };
  }

  edit(changes: readonly TextChange[]): void {
    const { path, original } = this.file;
    const text = this.services.compilers.editText(path, changes);
    this.revision++;
    this.refused = undefined;
    this.file.text = text;
    if (this.file.original !== original) this.survey();
    this.changed();
  }

  /** A clean buffer follows the disk. One that is not gets a conflict. */
  checkDisk(): Promise<void> {
    return this.ifReadable(() => this.lookAtDisk());
  }

  /** A clean buffer follows the project's choice of charset. */
  useProjectCharset(charset: string | undefined): Promise<void> {
    return this.ifReadable(() => {
      const { original, dirty, theirs } = this.file;
      if (dirty || theirs || this.closed || charset === original.reading.charset) return;
      this.file.reopen({ ...original.reading, charset });
      this.services.client.announce('buffer:reload', this.takeTheirs());
    });
  }

  /**
   * Gives what was written, or nothing if it was not: the state then says why. `check` is called at the last
   * moment, and may stop the save by throwing an `Error` whose message can follow a colon.
   */
  save(path: string, check?: () => void): Promise<Original | undefined> {
    return this.disk.run(async () => {
      if (this.closed) return undefined;
      const { revision } = this;
      const inPlace = path === this.file.path;
      this.failure = undefined;
      try {
        if (inPlace) this.lookAtDisk();
        if (inPlace && this.file.theirs) return undefined;
        check?.();
        const saved = await this.file.save(path, () => this.journal.record());
        if (saved instanceof Original) this.services.compilers.changedOnDisk(path);
        else if (revision === this.revision) this.refused = saved;
        if (inPlace && saved instanceof Original) this.isAutosaveHeld = false;
        return saved instanceof Original ? saved : undefined;
      } catch (error) {
        const message = `${fileName(path)} could not be saved: ${messageOf(error)}.`;
        if (this.file.dirty) this.failure = { message, inPlace };
        else this.services.client.announce('app:problem', message);
        return undefined;
      } finally {
        this.survey();
        await this.journal.record();
      }
    });
  }

  /** Whether it has changes, and saving them needs no decision of the user's. */
  get mayAutosave(): boolean {
    const { edited, missing, theirs } = this.file;
    return edited && !missing && !theirs && !this.isAutosaveHeld && !this.closed;
  }

  keepMine(): void {
    this.file.keepMine();
    this.isAutosaveHeld = true;
    this.changed();
  }

  takeTheirs(): Edits {
    const { text, theirs } = this.file;
    this.offered = this.revision;
    this.survey();
    this.journal.recordSoon();
    return this.edits(theirs ? changesBetween(text, theirs.text) : []);
  }

  reopen(reading: Reading): Promise<Edits> {
    return this.disk.run(() => {
      this.file.reopen(reading);
      return this.takeTheirs();
    });
  }

  convert(to: Conversion): Edits {
    const { original, text, conversion } = this.file;
    const changes = declarationsFor(original, text, to);
    this.file.conversion = {
      ...(to.charset ? { charset: to.charset, mark: to.mark } : conversion),
      lineEnd: to.lineEnd ?? conversion.lineEnd,
    };
    this.refused = undefined;
    this.changed();
    return this.edits(changes);
  }

  escape(): Edits {
    this.survey();
    return this.edits(escapesFor(this.file.text, this.findings.unstorable));
  }

  get hasBadBytes(): boolean {
    return this.findings.bad.length > 0;
  }

  /** Resolves when any save has ended and the journal is up to date. */
  record(): Promise<void> {
    return this.disk.run(() => this.journal.record());
  }

  /** Stops its timers, and leaves any unsaved work in the journal. */
  stop(): Promise<void> {
    this.timers.forEach(clearTimeout);
    return this.record();
  }

  /** Forgets it, and its journal too. */
  async close(): Promise<void> {
    this.closed = true;
    this.services.compilers.dropText(this.file.path);
    await this.stop();
  }

  /** If the file cannot be read, the text is safe here, and a save will say what is wrong. */
  private ifReadable(read: () => void): Promise<void> {
    return this.disk.run(read).catch(() => undefined);
  }

  private lookAtDisk(): void {
    if (this.closed) return;
    const { edited, theirs: before } = this.file;
    const isDecided = !before || this.offered === this.revision;
    this.file.checkDisk();
    this.journal.recordSoon();
    if (this.file.theirs && !edited && isDecided)
      this.services.client.announce('buffer:reload', this.takeTheirs());
    else this.survey();
  }

  /** Changes for the client to make, if it has made no others meanwhile. */
  edits(changes: readonly TextChange[]): Edits {
    return { path: this.file.path, revision: this.revision, changes };
  }

  private get marks(): Marks {
    const { bad, unstorable } = this.findings;
    const lacking = unstorable.slice(0, MOST_MARKS).map(({ offset }) => offset);
    return { path: this.file.path, revision: this.revision, bad, lacking };
  }

  private changed(): void {
    this.journal.recordSoon();
    this.timers.forEach(clearTimeout);
    this.timers = [
      setTimeout(() => this.survey(), SURVEY_PAUSE_MS),
      setTimeout(() => void this.services.autosave(this), AUTOSAVE_PAUSE_MS),
    ];
    this.publish();
  }

  private survey(): void {
    if (this.closed) return;
    const { original, text, conversion } = this.file;
    this.findings = surveyText(original, text, conversion, this.refused);
    this.services.client.announce('buffer:marks', this.marks);
    this.publish();
  }

  private publish(): void {
    const { state } = this;
    if (!isDeepStrictEqual(state, this.announced))
      this.services.client.announce('buffer:state', { path: this.file.path, state });
    this.announced = state;
  }
}
