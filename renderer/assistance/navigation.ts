import './navigation.css';
import type { App } from '../app/app';
import type { Feature } from '../app/feature';
import { LANGUAGE, monaco } from '../editor/monaco';
import { pathOf, pointIn, rangeIn, uriOf } from '../editor/places';
import { markup, plain } from './markdown';

function goToLine(app: App): Promise<void> {
  const { editor } = app;
  const { path } = editor.selection();
  async function submit(text: string): Promise<void> {
    const [, line, column = 1] = /^\s*(\d+)(?::(\d+))?\s*$/.exec(text) ?? [];
    if (!line) throw new Error('Type a number, such as 12, or 12:5 for a column too.');
    await editor.jumpTo({ path, range: monaco.Range.fromPositions({ lineNumber: +line, column: +column }) });
  }
  const description = `From 1 to ${editor.view.getModel()?.getLineCount() ?? 1}.`;
  return app.picker
    .prompt({ title: 'Go to Line', label: 'Line', description, verb: 'Go', submit })
    .then(() => editor.focus());
}

/** Hovers, definitions, folds, and the way to a line and back. */
export const navigation: Feature = (app) => {
  const { languages } = monaco;
  languages.registerHoverProvider(LANGUAGE, {
    async provideHover(model, position) {
      const hover = await app.compiler.ask('language:hover', pointIn(model, position));
      if (!hover) return undefined;
      const { title, code, picture, notes } = hover;
      const contents = [
        plain(title, '**'),
        ...(code ? [markup(code)] : []),
        ...(picture ? [{ value: `![](${picture})` }] : []),
        ...notes.map((note) => plain(note)),
      ];
      return {
        range: rangeIn(model, hover),
        contents: [{ value: contents.map(({ value }) => value).join('\n\n') }],
      };
    },
  });

  languages.registerDefinitionProvider(LANGUAGE, {
    async provideDefinition(model, position) {
      const link = await app.compiler.insist('language:definition', () => pointIn(model, position));
      if (!link) return [];
      // Monaco shows a few lines of the definition, for which it needs a model.
      await app.buffers.load(link.to.path);
      return [
        { uri: uriOf(link.to.path), range: link.to.range, originSelectionRange: rangeIn(model, link.from) },
      ];
    },
  });

  monaco.editor.registerEditorOpener({
    async openCodeEditor(_source, uri, place = { lineNumber: 1, column: 1 }) {
      const start = 'column' in place ? place : monaco.Range.getStartPosition(place);
      await app.editor.jumpTo({ path: pathOf(uri), range: monaco.Range.fromPositions(start) });
      return true;
    },
  });

  languages.registerFoldingRangeProvider(LANGUAGE, {
    provideFoldingRanges: (model) => app.compiler.insist('language:folds', () => pathOf(model.uri)),
  });

  return {
    commands: {
      'go.line': () => goToLine(app),
      'go.back': () => app.editor.retrace('back'),
      'go.forward': () => app.editor.retrace('forward'),
    },
  };
};
