import type { FileEdit, QuickFix } from '../../shared/language';
import type { App } from '../app/app';
import type { Feature } from '../app/feature';
import { checkedFormats } from '../core/problems';
import { LANGUAGE, monaco } from '../editor/monaco';
import { selectionIn } from '../editor/places';
import { type Fix, spellingFixes } from './spelling';

const RUN_FIX = 'plaice.runFix';
async function problemFixes(app: App, model: monaco.editor.ITextModel, range: monaco.Range): Promise<Fix[]> {
  const find = (): Promise<QuickFix[]> =>
    app.compiler.insist('language:fixes', () => ({
      at: selectionIn(model, range),
      formats: checkedFormats(app.workspace.getState()),
    }));
  // A fix is worked out again when it is chosen, since any file may have changed since it was offered.
  const editsOf = async (title: string): Promise<readonly FileEdit[]> =>
    (await find()).find((fix) => fix.title === title)?.edits ?? [];
  return (await find()).map(({ title }) => ({
    title,
    run: () => app.changes.makeWith(async () => ({ edits: await editsOf(title) })),
  }));
}

export async function fixesAt(
  app: App,
  model: monaco.editor.ITextModel,
  range: monaco.Range,
): Promise<Fix[]> {
  return [...(await problemFixes(app, model, range)), ...(await spellingFixes(app, model, range))];
}

export const quickFixes: Feature = (app) => {
  monaco.editor.registerCommand(RUN_FIX, (_, run: Fix['run']) => void run());
  monaco.languages.registerCodeActionProvider(
    LANGUAGE,
    {
      async provideCodeActions(model, range, { markers, trigger }) {
        const wasAsked = trigger === monaco.languages.CodeActionTriggerType.Invoke;
        // Spelling suggestions are slow to find, so a cursor that only passes through a word gets none.
        const fixes = wasAsked
          ? await fixesAt(app, model, range)
          : markers.length > 0
            ? await problemFixes(app, model, range)
            : [];
        const actions = fixes.map(({ title, run }) => ({
          title,
          kind: 'quickfix',
          command: { id: RUN_FIX, title, arguments: [run] },
        }));
        return { actions, dispose: () => undefined };
      },
    },
    { providedCodeActionKinds: ['quickfix'] },
  );
  return {};
};
