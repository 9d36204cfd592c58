import type { Request } from '../../shared/ipc/contract';
import type { App } from '../app/app';
import type { Feature } from '../app/feature';
import { invoke, Refusal } from '../core/ipc';
import { inMarkup } from './formatting';

async function extractSelection(app: App): Promise<void> {
  const { editor } = app;
  const { path: source, start, end } = editor.selection();
  if (start === end) return app.toasts.show('Select the paragraphs to extract first.');
  async function submit(typed: string): Promise<void> {
    const name = typed.trim().replace(/\.but$/i, '');
    if (name === '') throw new Refusal('The file needs a name.');
    const file = `${name}.but`;
    const request = (): Request<'language:extract'> => ({ at: editor.selection(), file });
    // No file is made for a change that would be refused.
    const trial = await app.compiler.insist('language:extract', request);
    if ('refusal' in trial) throw new Refusal(trial.refusal);
    await invoke('included:create', { source, file });
    await app.changes.makeOrFail('language:extract', request);
  }
  await app.picker.prompt({
    title: 'Extract to Included File',
    label: 'File name',
    description: 'The selected paragraphs move to this new file, and an \\include takes their place.',
    verb: 'Extract',
    submit,
  });
  editor.focus();
}

export const extract: Feature = (app) => ({
  commands: { 'edit.extract': inMarkup(app, () => extractSelection(app)) },
});
