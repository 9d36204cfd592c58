import { applyChanges, isUntitled } from '../../../shared/text';
import { findCharset } from '../../compiler/source/charsets/registry';
import type { DecodedSource } from '../../compiler/syntax/decode';
import { type Inputs, readInputs } from '../../workspace/build/read-inputs';
import { liveSource } from './live-source';
import type { Update } from './plan';

/** A thread's view of the files: the editor's text for those that are open, and the disk for the rest. */
export class Sources {
  private readonly texts = new Map<string, string>();
  private readonly stored = new Map<string, { charset: string | undefined; inputs: Inputs }>();
  private readonly live = new Map<string, DecodedSource>();

  update(update: Update): void {
    if (update.kind === 'plan') return this.live.clear();
    const { path } = update;
    this.live.delete(path);
    if (update.kind === 'edit')
      this.texts.set(path, applyChanges(this.texts.get(path) ?? '', update.changes));
    else this.stored.delete(path);
    if (update.kind !== 'text') return;
    if (update.text === undefined) this.texts.delete(path);
    else this.texts.set(path, update.text);
  }

  get openPaths(): string[] {
    return [...this.texts.keys()];
  }

  /** The editor's text of a file that a document names, if it is open. */
  openContent(path: string, charset: string | undefined): DecodedSource | Uint8Array | undefined {
    const text = this.texts.get(path);
    if (text === undefined) return undefined;
    // A catalogue is read as bytes, in the charset that its header names.
    if (/\.po$/i.test(path))
      return Buffer.from(text.replace(/(?<=Content-Type:[^"\\]*charset=)[\w.:-]+/i, 'UTF-8'));
    return this.readOne(path, charset).sources[0];
  }

  openText(path: string): string | undefined {
    return this.texts.get(path);
  }

  read(paths: readonly string[], charset: string | undefined): Inputs {
    const parts = paths.map((path) => this.readOne(path, charset));
    return {
      sources: parts.flatMap((part) => part.sources),
      fonts: parts.flatMap((part) => part.fonts),
      charset: charset === undefined ? undefined : findCharset(charset),
      diagnostics: parts.flatMap((part) => part.diagnostics),
    };
  }

  private readOne(path: string, charset: string | undefined): Inputs {
    const text = this.texts.get(path);
    if (text === undefined) return this.fromDisk(path, charset);
    const stored = isUntitled(path) ? undefined : this.fromDisk(path, charset).sources[0];
    const source = this.live.get(path) ?? liveSource(path, text, stored);
    this.live.set(path, source);
    return { sources: [source], fonts: [], diagnostics: [] };
  }

  private fromDisk(path: string, charset: string | undefined): Inputs {
    const known = this.stored.get(path);
    if (known && known.charset === charset) return known.inputs;
    const inputs = readInputs(isUntitled(path) ? [] : [path], { folder: '', inputCharset: charset });
    this.live.delete(path);
    this.stored.set(path, { charset, inputs });
    return inputs;
  }
}
