import { createStore } from 'zustand';
import type { CompiledChannel, Request, Response } from '../../shared/ipc/contract';
import type { Snapshot } from '../../shared/ipc/language';
import { type Arguments, type MainEvents, request } from './ipc';

/** The value of a snapshot that was asked for with no known digest. */
export function valueOf<Value>({ json = 'null' }: Snapshot<Value>): Value {
  return JSON.parse(json) as Value;
}

/** Asks questions about the compiled document. An answer about an older version of it is never delivered. */
export class Compiler {
  /** Goes up whenever the document changes. */
  readonly version = createStore<number>(() => 0);
  /** Goes up with each change that a command makes. Panes show those at once, whereas typing can wait. */
  readonly commandCount = createStore<number>(() => 0);
  private preview: Promise<unknown> = Promise.resolve();

  constructor(events: MainEvents) {
    events.on('document:changed', () => this.documentChanged());
  }

  /** Call it just after sending an edit. */
  documentChanged(): void {
    this.version.setState((version) => version + 1, true);
  }

  /** Asks once. The answer is `undefined` if the document changed meanwhile. */
  async ask<Name extends CompiledChannel>(
    name: Name,
    ...payload: Arguments<Name>
  ): Promise<Response<Name> | undefined> {
    const version = this.version.getState();
    const answer = await request(name, ...payload);
    return version === this.version.getState() ? answer : undefined;
  }

  /** Asks again and again until an answer is about the current text. The request is made afresh each time. */
  async insist<Name extends CompiledChannel>(
    name: Name,
    makeRequest: () => Request<Name>,
  ): Promise<Response<Name>> {
    for (;;) {
      const answer = await this.ask(name, ...([makeRequest()] as Arguments<Name>));
      if (answer !== undefined) return answer;
    }
  }

  /**
   * Runs `refresh` now and after every change, never twice at once, until the function returned is called.
   * With a `delay` in milliseconds, it waits for a pause in the typing.
   */
  follow(refresh: () => Promise<void>, delay = 0): () => void {
    let running = false;
    let outdated = false;
    let timer: number | undefined;

    async function run(): Promise<void> {
      running = true;
      outdated = false;
      try {
        await refresh();
      } finally {
        running = false;
        if (outdated) schedule();
      }
    }

    function schedule(): void {
      clearTimeout(timer);
      if (running) outdated = true;
      else if (delay > 0) timer = setTimeout(() => void run(), delay);
      else void run();
    }

    const unsubscribe = this.version.subscribe(schedule);
    void run();
    return () => {
      unsubscribe();
      clearTimeout(timer);
      outdated = false;
    };
  }

  /** Notes a request for a preview, which `previewAnswered` will wait for. */
  expectPreview<Answer>(answer: Promise<Answer>): Promise<Answer> {
    this.preview = answer.catch(() => undefined);
    return answer;
  }

  /**
   * Resolves once any preview that is on its way has come. Whatever is drawn just before a keystroke's preview
   * takes a frame of its own, and makes the preview wait for the next.
   */
  previewAnswered(): Promise<unknown> {
    return this.preview;
  }
}
