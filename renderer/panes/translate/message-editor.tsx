import { diffWordsWithSpace } from 'diff';
import { type ReactNode, type RefObject, useEffect, useMemo, useState } from 'react';
import type { TranslationRow, TranslationStatus, TranslationView } from '../../../shared/ipc/translation';
import { fileName } from '../../../shared/text';
import type { App } from '../../app/app';
import { useApp } from '../../app/hooks';
import { invoke } from '../../core/ipc';
import { Button } from '../../widgets/button';

export const STATUS_LOOKS: Readonly<Record<TranslationStatus, { icon: string; title: string }>> = {
  translated: { icon: 'pass', title: 'Translated' },
  stale: { icon: 'history', title: 'Stale' },
  missing: { icon: 'circle-large-outline', title: 'Missing' },
};

/** Puts what is typed into the catalogue, one change at a time. Of those that wait for one message, the last counts. */
class CatalogueWriter {
  private readonly waiting = new Map<string, string>();
  private isWriting = false;

  constructor(
    private readonly app: App,
    private readonly path: string,
  ) {}

  get isBusy(): boolean {
    return this.isWriting;
  }

  set(original: string, translation: string): void {
    this.waiting.set(original, translation);
    if (!this.isWriting) this.write().catch(this.app.toasts.report);
  }

  private async write(): Promise<void> {
    this.isWriting = true;
    try {
      for (const [original, translation] of this.waiting) {
        this.waiting.delete(original);
        const request = { path: this.path, original, translation };
        if (!this.app.buffers.apply(await invoke('catalogue:set', request)))
          await this.app.changes.make('translation:set', () => request);
      }
    } finally {
      this.isWriting = false;
    }
  }
}

interface MessageEditorProps {
  readonly path: string;
  readonly view: TranslationView;
  readonly row: TranslationRow;
  readonly field: RefObject<HTMLTextAreaElement | null>;
  readonly onEdit: () => void;
  readonly onNext: () => void;
}

export function MessageEditor({ path, view, row, field, onEdit, onNext }: MessageEditorProps): ReactNode {
  const app = useApp();
  const writer = useMemo(() => new CatalogueWriter(app, path), [path]);
  const { original, previous, status, source, fault } = row;
  // The view lags behind the typing, so what was typed stands until the view has caught up with it.
  const [typed, setTyped] = useState<{ original: string; text: string }>();
  useEffect(() => {
    if (!writer.isBusy && (typed?.text === row.translation || document.activeElement !== field.current))
      setTyped(undefined);
  }, [view]);
  const text = typed?.original === original ? typed.text : row.translation;

  function change(next: string): void {
    onEdit();
    setTyped({ original, text: next });
    writer.set(original, next);
  }

  function confirm(): void {
    if (status === 'stale') writer.set(original, text);
    onNext();
    field.current?.focus();
  }

  return (
    <section className="translate-editor" aria-label="Message">
      <div className="translate-heading">
        <span className="muted">{row.context}</span>
        <Button variant="link" onPress={() => app.editor.open(source.path, { range: source.range })}>
          {fileName(source.path)}:{source.range.startLineNumber}
        </Button>
      </div>
      <div className="translate-original" role="group" aria-label="Original" tabIndex={0} dir="auto">
        {status === 'stale' && previous ? <Changes before={previous} after={original} /> : original}
      </div>
      <textarea
        ref={field}
        aria-label="Translation"
        aria-invalid={fault !== undefined}
        placeholder="Type the translation. Enter goes on to the next."
        dir={view.direction}
        lang={view.language}
        spellCheck={false}
        value={text}
        onChange={(event) => change(event.target.value.replaceAll('\n', ' '))}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
          event.preventDefault();
          confirm();
        }}
      />
      <div className="translate-heading">
        <span role="status" className={fault ? 'translate-fault' : 'muted'}>
          {fault
            ? `Mistake: ${fault}.`
            : status === 'stale' && 'The original has changed since this was translated.'}
        </span>
        <Button onPress={() => change(original)} isDisabled={text !== ''}>
          Copy Original
        </Button>
        <Button variant="primary" onPress={confirm}>
          {status === 'stale' ? 'Still Right' : 'Next'}
        </Button>
      </div>
    </section>
  );
}

function Changes({ before, after }: { readonly before: string; readonly after: string }): ReactNode {
  return diffWordsWithSpace(before, after).map(({ value, added, removed }, at) =>
    added ? <ins key={at}>{value}</ins> : removed ? <del key={at}>{value}</del> : value,
  );
}
