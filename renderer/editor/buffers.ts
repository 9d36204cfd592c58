import { createStore } from 'zustand';
import type { AtRevision, BufferState, Edits, OpenedBuffer } from '../../shared/ipc/buffers';
import { UNTITLED } from '../../shared/text';
import type { Core } from '../core/core';
import { invoke } from '../core/ipc';
import { showMarks } from './marks';
import { LANGUAGE, type Model, monaco } from './monaco';
import { rangeIn, uriOf } from './places';

/** With `cursors`, Undo goes back to them, and Redo goes to the edit. */
export function editInOneStep(
  model: Model,
  operations: monaco.editor.IIdentifiedSingleEditOperation[],
  cursors: monaco.Selection[] | null = null,
): void {
  model.pushStackElement();
  model.pushEditOperations(cursors, operations, ([inverse]) =>
    cursors && inverse ? [monaco.Selection.fromPositions(inverse.range.getEndPosition())] : null,
  );
  model.pushStackElement();
}

export function operationsOf(
  model: Model,
  { changes }: Edits,
): monaco.editor.IIdentifiedSingleEditOperation[] {
  return changes
    .map(({ offset, length, text }) => ({
      range: rangeIn(model, { start: offset, end: offset + length }),
      text,
    }))
    .reverse();
}

/** The files that have a text model. Each edit of one is sent to the main process, which holds the same text. */
export class Buffers {
  /** By path. */
  readonly states = createStore<Readonly<Record<string, BufferState | undefined>>>(() => ({}));
  private readonly open = new Map<string, { readonly model: Model; revision: number }>();

  constructor(private readonly core: Core) {
    core.events.on('buffer:state', ({ path, state }) => {
      if (this.open.has(path)) this.states.setState({ [path]: state });
    });
    core.events.on('buffer:marks', (marks) => {
      const model = this.modelAt(marks);
      if (model) showMarks(model, marks);
    });
    core.events.on('buffer:reload', this.apply);
  }

  model(path: string): Model | undefined {
    return this.open.get(path)?.model;
  }

  /** The model, if nobody has edited it since that revision. */
  modelAt({ path, revision }: AtRevision): Model | undefined {
    const buffer = this.open.get(path);
    return buffer?.revision === revision ? buffer.model : undefined;
  }

  /** The file's model, read in if need be. Its path may be another spelling of the one given. */
  readonly load = async (path: string): Promise<Model> =>
    this.model(path) ?? this.adopt(await invoke('buffer:open', path));

  adopt(opened: OpenedBuffer): Model {
    const { path, text, state, revision, isMarkup } = opened;
    const existing = this.model(path);
    if (existing) return existing;
    // Monaco takes one leading U+FEFF for a byte-order mark.
    const model = monaco.editor.createModel(
      text.replace(/^\ufeff/, '$&$&'),
      isMarkup ? LANGUAGE : 'plaintext',
      uriOf(path),
    );
    const buffer = { model, revision };
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    model.onDidChangeContent((event) => {
      const changes = event.changes.map(({ rangeOffset, rangeLength, text }) => ({
        offset: rangeOffset,
        length: rangeLength,
        text,
      }));
      buffer.revision++;
      void invoke('buffer:edit', { path, changes });
      this.core.compiler.documentChanged();
    });
    this.open.set(path, buffer);
    showMarks(model, opened);
    this.states.setState({ [path]: state });
    return model;
  }

  /** Makes the edits as one step of Undo. False if they have been overtaken by the user's own. */
  readonly apply = (edits: Edits | undefined): boolean => {
    const model = edits && this.modelAt(edits);
    if (!model) return false;
    if (edits.changes.length > 0) editInOneStep(model, operationsOf(model, edits));
    return true;
  };

  /** Closes them without asking, saved or not. */
  async discard(paths: readonly string[]): Promise<void> {
    for (const path of paths) {
      this.model(path)?.dispose();
      this.open.delete(path);
      this.states.setState({ [path]: undefined });
    }
    await Promise.all(paths.map((path) => invoke('buffer:close', path)));
  }

  newUntitledPath(): string {
    for (let number = 1; ; number++) {
      const path = `${UNTITLED}Untitled ${number}`;
      if (!this.open.has(path)) return path;
    }
  }
}
