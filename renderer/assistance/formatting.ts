import { FORMAT_ACTIONS, type HeadingLevel } from '../../shared/language';
import type { App } from '../app/app';
import type { Feature } from '../app/feature';
import type { CommandActions } from '../core/commands';
import { valueOf } from '../core/compiler';

/** Makes a command that changes markup. Its shortcut must do nothing when it is pressed in some other field. */
export const inMarkup = (app: App, command: () => unknown) => (): unknown => {
  if (!app.editor.view.hasTextFocus() && document.activeElement?.matches('input, textarea'))
    return app.toasts.show('Put the cursor in the text first.');
  if (!app.editor.hasMarkup)
    return app.toasts.show('This file is plain text, so markup has no meaning in it.');
  app.editor.focus();
  return command();
};

async function insertReference(app: App, ownText: boolean): Promise<void> {
  const keyword = await app.picker.pick({
    title: 'Refer to',
    placeholder: 'Refer to a section, figure, table, list item or bibliography entry',
    choices: app.compiler
      .insist('language:targets', () => undefined)
      .then((targets) =>
        valueOf(targets).map(({ keyword, label, title }) => ({
          value: keyword,
          lead: label,
          label: title,
          detail: keyword,
        })),
      ),
  });
  if (keyword !== undefined)
    await app.changes.make('format:reference', () => ({ at: app.editor.selection(), keyword, ownText }));
}

async function insertHeading(app: App, level: HeadingLevel): Promise<void> {
  await app.picker.prompt({
    title: level === 'chapter' ? 'Insert Chapter' : 'Insert Section',
    label: 'Title',
    description: 'The keyword that references use is made from it.',
    verb: 'Insert',
    submit: async (title) =>
      void (await app.changes.makeOrFail('format:heading', () => ({
        at: app.editor.selection(),
        level,
        title,
      }))),
  });
  app.editor.focus();
}

/** The Format menu. */
export const formatting: Feature = (app) => {
  const commands: CommandActions = {
    'edit.comment': inMarkup(app, () => app.editor.run('editor.action.blockComment')),
    'format.chapter': inMarkup(app, () => insertHeading(app, 'chapter')),
    'format.section': inMarkup(app, () => insertHeading(app, 'section')),
    'format.reference': inMarkup(app, () => insertReference(app, false)),
    'format.namedReference': inMarkup(app, () => insertReference(app, true)),
  };
  for (const action of FORMAT_ACTIONS)
    commands[`format.${action}`] = inMarkup(app, () =>
      app.changes.make('format:apply', () => ({ at: app.editor.selection(), action })),
    );
  return { commands };
};
