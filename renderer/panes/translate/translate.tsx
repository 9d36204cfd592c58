import { createStore } from 'zustand';
import type { Edition } from '../../../shared/project';
import { editionNameMistake, newEdition } from '../../../shared/project-edits';
import { fileName } from '../../../shared/text';
import type { App } from '../../app/app';
import type { Feature } from '../../app/feature';
import { invoke, Refusal } from '../../core/ipc';
import { pathOf } from '../../editor/places';
import { TranslateView, ViewSwitch } from './translate-view';

const isCatalogue = (path: string | undefined): path is string => /\.po$/i.test(path ?? '');

/** Shows an edition, and opens its catalogue. One that is not there yet is started. */
async function translateEdition(app: App, index: number, catalogue: string): Promise<void> {
  const { folder } = app.workspace.getState();
  const isAbsolute = /^([\\/]|\w:)/.test(catalogue);
  const model = await app.buffers.load(isAbsolute ? catalogue : `${folder}/${catalogue}`);
  const path = pathOf(model.uri);
  await invoke('project:select-edition', index);
  await app.editor.open(path);
  if (model.getValueLength() === 0) await app.changes.make('translation:update', () => path);
}

function englishNameOf(tag: string): string {
  try {
    const name = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(tag);
    if (name) return name;
  } catch {
    // It is not a tag at all, which gets the same answer.
  }
  throw new Refusal('Give a language tag, such as de, ja or pt-BR.');
}

async function addLanguage(app: App): Promise<void> {
  let added: [index: number, catalogue: string] | undefined;
  await app.picker.prompt({
    title: 'Add a Language',
    label: 'Language',
    description:
      'A tag such as de, ja or pt-BR. The language becomes an edition, and Export All gives each edition its own folder.',
    verb: 'Add',
    async submit(typed) {
      const tag = typed.trim().replaceAll('_', '-');
      const { project, edition } = app.workspace.getState();
      const before = project.editions?.length ? project.editions : [newEdition('Original')];
      const shown = before[edition] ?? newEdition('');
      const name =
        before.length > 1 && shown.flags.length > 0
          ? `${shown.name} in ${englishNameOf(tag)}`
          : englishNameOf(tag);
      const catalogue = await invoke('catalogue:name', tag);
      const editions: Edition[] = [...before, { ...shown, name, catalogue }];
      const mistake = editionNameMistake(editions, before.length);
      if (mistake) throw new Refusal(mistake);
      await invoke('project:update', { ...project, editions });
      added = [before.length, catalogue];
    },
  });
  if (added) await translateEdition(app, ...added);
}

async function chooseTranslation(app: App): Promise<void> {
  const { editions = [] } = app.workspace.getState().project;
  const translated = editions.flatMap(({ name, catalogue }, index) =>
    catalogue
      ? { value: () => translateEdition(app, index, catalogue), label: name, detail: fileName(catalogue) }
      : [],
  );
  if (translated.length === 0) return addLanguage(app);
  const choices = [...translated, { value: () => addLanguage(app), label: 'Add a Language…' }];
  const act = await app.picker.pick({ title: 'Translate', placeholder: 'Translate into', choices });
  await act?.();
}

export const translate: Feature = (app) => {
  const showsText = createStore(() => false);
  return {
    commands: {
      'project.translate': () => {
        showsText.setState(false, true);
        return chooseTranslation(app);
      },
    },
    notices: (path) => isCatalogue(path) && <ViewSwitch showsText={showsText} />,
    fileView: {
      isOff: showsText,
      render: (path) =>
        isCatalogue(path) ? <TranslateView key={path} path={path} showsText={showsText} /> : undefined,
    },
  };
};
