import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { BufferState, Lacking } from '../../../shared/ipc/buffers';
import { fileName } from '../../../shared/text';
import type { App } from '../../app/app';
import { useApp } from '../../app/hooks';
import { saveBuffer } from '../../app/saving';
import { Button } from '../../widgets/button';
import { Icon } from '../../widgets/icon';
import { convert, keepMine, takeTheirs, writeEscapes } from './actions';
import { compare } from './compare-dialog';
import type { DiffView } from './diff-view';

interface Notice {
  readonly kind: 'warning' | 'error';
  readonly message: string;
  /** By label. */
  readonly actions: Readonly<Record<string, () => unknown>>;
}

/** A character with its number where that helps: some have no shape, and some look like ASCII's. */
function describeCharacter(character: string): string {
  const number = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  return /[\p{L}\p{N}\p{S}]/u.test(character)
    ? character
    : /\p{P}/u.test(character)
      ? `${character} (${number})`
      : number;
}

function lackingNotice(app: App, path: string, { charset, examples, count, escapable }: Lacking): Notice {
  const others = count > examples.length ? [`${count - examples.length} more`] : [];
  const list = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format([
    ...examples.map(describeCharacter),
    ...others,
  ]);
  return {
    kind: 'warning',
    message: `${charset} has no ${list}, so this cannot be saved.`,
    actions: {
      ...(escapable && {
        [count > 1 ? 'Use \\u Escapes' : 'Use a \\u Escape']: () => writeEscapes(app, path),
      }),
      'Convert to UTF-8': () => convert(app, path, { charset: 'UTF-8' }),
    },
  };
}

function* noticesFor(app: App, diffView: DiffView, path: string, state: BufferState): Iterable<Notice> {
  const { conflict, failure, missing, dirty, lacking, undeclared, charsets } = state;
  const name = fileName(path);
  const save = (): unknown => saveBuffer(app, path);
  const saveAs = (): unknown => saveBuffer(app, path, true);
  if (conflict)
    yield {
      kind: 'warning',
      message: `${name} has changed on disk as well as here.`,
      actions: {
        Compare: () => compare(app, diffView, path),
        'Keep Mine': () => keepMine(app, path),
        'Take Theirs': () => takeTheirs(app, path),
      },
    };
  else if (failure)
    yield {
      kind: 'error',
      message: failure.message,
      actions: { 'Save As…': saveAs, ...(failure.inPlace && { 'Try Again': save }) },
    };
  else if (missing)
    yield {
      kind: 'warning',
      message: dirty
        ? `${name} is no longer on disk. Its text is kept here.`
        : `${name} is missing. Saving will create it.`,
      actions: dirty
        ? { Save: save, 'Save As…': saveAs }
        : { Save: save, Close: () => app.tabKeeper.close([path]) },
    };
  if (lacking) yield lackingNotice(app, path, lacking);
  else if (undeclared)
    yield {
      kind: 'warning',
      message: `${name} does not say that it is in ${charsets.join()}, so a build would read it differently.`,
      actions: { 'Declare It': () => convert(app, path, { charset: charsets[0] }) },
    };
}

export function BufferNotices({
  path,
  diffView,
}: {
  readonly path: string;
  readonly diffView: DiffView;
}): ReactNode {
  const app = useApp();
  const state = useStore(app.buffers.states, (buffers) => buffers[path]);
  return (state ? [...noticesFor(app, diffView, path, state)] : []).map(({ kind, message, actions }) => (
    <div key={message} className={`notice buffer-notice ${kind}`} role="alert">
      <p>
        <Icon name={kind} />
        <span>{message}</span>
      </p>
      <div>
        {Object.entries(actions).map(([label, run]) => (
          <Button key={label} onPress={run}>
            {label}
          </Button>
        ))}
      </div>
    </div>
  ));
}
