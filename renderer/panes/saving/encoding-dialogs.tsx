import { type ReactNode, useState } from 'react';
import type { BufferState, Conversion, LineEnd } from '../../../shared/ipc/buffers';
import { fileName, isUntitled } from '../../../shared/text';
import type { App } from '../../app/app';
import { useApp } from '../../app/hooks';
import { invoke } from '../../core/ipc';
import { Dialog } from '../../widgets/dialog';
import { DialogActions } from '../../widgets/dialog-actions';
import { Select } from '../../widgets/field';
import { reopenWith, saveWith } from './actions';
import { COMMON_CHARSETS, encodingLabel, LINE_END_TITLES, MARKED_UTF_8 } from './labels';

interface Props {
  readonly path: string;
  readonly state: BufferState;
  readonly charsets: readonly string[];
}

function optionsFor(charsets: readonly string[], first: readonly string[]): [string, string][] {
  const names = new Set([...first, ...Object.keys(COMMON_CHARSETS), ...charsets]);
  return [...names].map((name) => [
    name,
    COMMON_CHARSETS[name] ? `${name} (${COMMON_CHARSETS[name]})` : name,
  ]);
}

interface FormProps {
  readonly title: string;
  readonly action: string;
  readonly onSubmit: () => Promise<void>;
  readonly children: ReactNode;
}

function Form({ title, action, onSubmit, children }: FormProps): ReactNode {
  const app = useApp();
  const submit = (): Promise<void> => {
    app.dialogs.close();
    return onSubmit();
  };
  const actions = <DialogActions action={action} onCancel={app.dialogs.close} />;
  return (
    <Dialog title={title} onClose={app.dialogs.close} onSubmit={submit} actions={actions}>
      {children}
    </Dialog>
  );
}

function ReopenWith({ path, state, charsets }: Props): ReactNode {
  const app = useApp();
  const [charset, setCharset] = useState(state.charsets[0] ?? 'UTF-8');
  return (
    <Form title="Reopen With Encoding" action="Reopen" onSubmit={() => reopenWith(app, path, charset)}>
      <Select
        label="Encoding"
        description={`Use this when the text looks garbled. It reads ${fileName(path)} again, and does not change it.`}
        value={charset}
        options={optionsFor(charsets, [])}
        onChange={setCharset}
      />
    </Form>
  );
}

function SaveWith({ path, state, charsets }: Props): ReactNode {
  const app = useApp();
  const current = encodingLabel(state);
  const [encoding, setEncoding] = useState(current);
  const [lineEnd, setLineEnd] = useState(state.lineEnd);
  const mark = encoding === MARKED_UTF_8;
  const conversion: Conversion = {
    ...(encoding === current ? {} : { charset: mark ? 'UTF-8' : encoding, mark }),
    lineEnd: lineEnd === state.lineEnd || lineEnd === 'Mixed' ? undefined : lineEnd,
  };
  const lineEnds = Object.entries(LINE_END_TITLES) as [LineEnd | 'Mixed', string][];
  if (state.lineEnd === 'Mixed') lineEnds.unshift(['Mixed', 'Mixed, as they are']);
  return (
    <Form title="Save With Encoding" action="Save" onSubmit={() => saveWith(app, path, conversion)}>
      <Select
        label="Encoding"
        description="The text stays the same, and its \cfg{input-charset} is changed or added to match."
        value={encoding}
        options={optionsFor(charsets, [current, 'UTF-8', MARKED_UTF_8])}
        onChange={setEncoding}
      />
      <Select label="Line ends" value={lineEnd} options={lineEnds} onChange={setLineEnd} />
    </Form>
  );
}

async function show(app: App, Body: (props: Props) => ReactNode, path: string): Promise<void> {
  const charsets = await invoke('buffer:charsets');
  const state = app.buffers.states.getState()[path];
  if (state) app.dialogs.show(<Body path={path} state={state} charsets={charsets} />);
}

export async function askToReopenWith(app: App, path: string): Promise<void> {
  if (isUntitled(path))
    app.toasts.show(`${fileName(path)} has never been saved, so there is nothing to reopen.`);
  else await show(app, ReopenWith, path);
}

export const askToSaveWith = (app: App, path: string): Promise<void> => show(app, SaveWith, path);
