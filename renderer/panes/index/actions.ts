import type { Request } from '../../../shared/ipc/contract';
import type { IndexEntryView, OutlineRow } from '../../../shared/language';
import { counted } from '../../../shared/text';
import type { App } from '../../app/app';
import { valueOf } from '../../core/compiler';
import type { Choice, Prompting } from '../../core/picker';

const MARKUP_HINT = 'Markup such as \\cw{code} may be used.';

function promptEdit(
  app: App,
  question: Omit<Prompting, 'submit'>,
  requestFor: (text: string) => Request<'index:edit'>,
): Promise<void> {
  return app.picker.prompt({
    ...question,
    submit: async (text) => {
      await app.changes.makeOrFail('index:edit', () => requestFor(text));
    },
  });
}

function choicesFrom(entries: readonly IndexEntryView[]): Choice<IndexEntryView>[] {
  return entries
    .filter(({ places }) => places.length > 0)
    .map((entry) => ({ value: entry, label: entry.text, detail: counted(entry.places.length, 'place') }));
}

export async function showPlace(app: App, { id }: IndexEntryView, place: number): Promise<void> {
  await app.editor.jumpTo(await app.compiler.insist('index:locate', () => ({ id, place })), false);
}

export function renameEntry(app: App, { id, typed = id }: IndexEntryView): Promise<void> {
  const description = `The text of the manual stays as it is. ${MARKUP_HINT}`;
  return promptEdit(
    app,
    { title: 'Rename Entry', label: 'Wording in the index', description, initial: typed, verb: 'Rename' },
    (text) => ({ action: 'rename', id, text }),
  );
}

export function addWording(app: App, { id, typed = id, text: name }: IndexEntryView): Promise<void> {
  const description = `It will list the same places as “${name}”. ${MARKUP_HINT}`;
  return promptEdit(
    app,
    {
      title: 'List Under Another Wording',
      label: 'Second wording',
      description,
      initial: typed,
      verb: 'Add',
    },
    (text) => ({ action: 'addWording', id, text }),
  );
}

export function addSee(app: App, { id, text: name }: IndexEntryView): Promise<void> {
  const description = `A new entry will say “see ${name}”, and an existing one “see also”.`;
  return promptEdit(
    app,
    { title: 'Add a “See” Entry', label: 'What the reader looks up', description, verb: 'Add' },
    (text) => ({ action: 'addSee', id, text }),
  );
}

export async function addSeeFromMenu(app: App): Promise<void> {
  const choices = app.compiler
    .insist('index:view', () => ({ known: '' }))
    .then((view) => choicesFrom(valueOf(view).entries));
  const entry = await app.picker.pick({
    title: 'See which entry',
    placeholder: 'Send the reader to which entry?',
    choices,
  });
  if (entry) await addSee(app, entry);
}

export function addAtCursor(app: App): Promise<void> {
  const selection = app.editor.view.getSelection();
  const initial = (selection && app.editor.view.getModel()?.getValueInRange(selection)) ?? '';
  const description = 'It will point to where the cursor is in the editor.';
  return promptEdit(
    app,
    { title: 'Add Entry', label: 'Entry', description, initial, verb: 'Add' },
    (text) => ({
      action: 'addAtCursor',
      at: app.editor.selection(),
      text,
    }),
  );
}

export function addToSection(app: App, { id, number, text: title }: OutlineRow): Promise<void> {
  const description = `It will point to ${number ? `${number}, ` : ''}${title}.`;
  const initial = title.replace(/^\p{Lu}(?=\p{Ll}*\b)/u, (capital) => capital.toLowerCase());
  return promptEdit(
    app,
    { title: 'Add Entry', label: 'Entry', description, initial, verb: 'Add' },
    (text) => ({
      action: 'addToSection',
      section: id,
      text,
    }),
  );
}

export async function mergeInto(
  app: App,
  target: IndexEntryView,
  entries: readonly IndexEntryView[],
): Promise<void> {
  await app.changes.make('index:edit', () => ({
    action: 'merge' as const,
    id: target.id,
    others: entries.map(({ id }) => id),
  }));
}

export async function mergeByPicker(
  app: App,
  entry: IndexEntryView,
  all: readonly IndexEntryView[],
): Promise<void> {
  const choices = choicesFrom(all.filter(({ id }) => id !== entry.id));
  const target = await app.picker.pick({
    title: 'Merge entry',
    placeholder: `Merge “${entry.text}” into which entry?`,
    choices,
  });
  if (target) await mergeInto(app, target, [entry]);
}

export async function mergeGroup(app: App, entries: readonly IndexEntryView[]): Promise<void> {
  const choices = choicesFrom(entries)
    .map((choice) => ({ ...choice, label: choice.value.id }))
    .sort((a, b) => b.value.places.length - a.value.places.length);
  const target = await app.picker.pick({
    title: 'Merge entries',
    placeholder: 'Merge them under which wording?',
    choices,
  });
  if (target) await mergeInto(app, target, entries);
}

export async function removeEntry(app: App, { id }: IndexEntryView): Promise<void> {
  await app.changes.make('index:edit', () => ({ action: 'remove' as const, id }));
}
