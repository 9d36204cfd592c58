import { create } from 'zustand';
import { FONT_SIZES } from '../../shared/font-sizes';
import type { Preferences } from '../../shared/preferences';
import { pathOf } from '../buffers/models';
import { useDark, usePreferences } from '../state';
import { TOKEN_COLOURS } from './language/colours';
import { monaco } from './monaco';

type EditorPreferences = Pick<Preferences, 'fontFamily' | 'fontSize' | 'wordWrap'>;

export interface Cursor {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly offset: number;
}

/** Where the cursor is, while a file is showing. */
export const useCursor = create<Cursor | undefined>(() => undefined);

/** The editor's element. It outlives the components that show it. */
export const editorElement = document.createElement('div');
editorElement.className = 'editor-host';

export function applyTheme(): void {
  const style = getComputedStyle(document.documentElement);
  const token = (name: string): string =>
    style
      .getPropertyValue(`--${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  const dark = useDark.getState();
  monaco.editor.defineTheme('plaice', {
    base: dark ? 'vs-dark' : 'vs',
    inherit: true,
    rules: [{ token: '', foreground: token('text') }, ...TOKEN_COLOURS[dark ? 'dark' : 'light']],
    colors: {
      'editor.background': token('surface'),
      'editor.foreground': token('text'),
      'editor.lineHighlightBackground': token('surface-sunken'),
      'editor.selectionBackground': token('selection'),
      'editorCursor.foreground': token('accent'),
      'editorLineNumber.foreground': token('text-faint'),
      'editorLineNumber.activeForeground': token('text'),
      'editorError.foreground': token('error'),
      'editorWarning.foreground': token('warning'),
      'editorWidget.background': token('surface-raised'),
      'editorWidget.border': token('border-strong'),
      'widget.border': token('border-strong'),
      'scrollbarSlider.background': `${token('border-strong')}70`,
      'scrollbarSlider.hoverBackground': `${token('border-strong')}b0`,
      'scrollbarSlider.activeBackground': token('border-strong'),
      'diffEditor.insertedLineBackground': `${token('success')}18`,
      'diffEditor.insertedTextBackground': `${token('success')}28`,
      'diffEditor.removedLineBackground': `${token('error')}18`,
      'diffEditor.removedTextBackground': `${token('error')}28`,
      focusBorder: token('accent'),
    },
  });
  monaco.editor.setTheme('plaice');
}

applyTheme();
useDark.subscribe(applyTheme);

function optionsFor({ fontFamily, fontSize, wordWrap }: EditorPreferences): monaco.editor.IEditorOptions {
  const fixedWidth = getComputedStyle(document.documentElement).getPropertyValue('--font-mono');
  return {
    fontFamily: fontFamily ? `${fontFamily}, ${fixedWidth}` : fixedWidth,
    fontSize,
    wordWrap: wordWrap ? 'on' : 'off',
  };
}

/** The one editor. Tabs swap its model. */
export const editor = monaco.editor.create(editorElement, {
  // The preferences are yet to come. Most likely they are these, and then only one font is measured.
  ...optionsFor({ fontFamily: '', fontSize: FONT_SIZES.usual, wordWrap: true }),
  model: null,
  automaticLayout: true,
  fixedOverflowWidgets: true,
  editContext: false,
  minimap: { enabled: false },
  padding: { top: 12, bottom: 12 },
  lineHeight: 1.65,
  // Monaco would otherwise wrap between a command and its braces.
  wordWrapBreakBeforeCharacters: '',
  wordWrapBreakAfterCharacters: ' \t、。，',
  lineDecorationsWidth: 2,
  lineNumbersMinChars: 5,
  renderFinalNewline: 'on',
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  scrollbar: { useShadows: false, verticalScrollbarSize: 12, horizontalScrollbarSize: 12 },
  // Markup is not indented, and guessing would read every line of the file.
  detectIndentation: false,
  guides: { indentation: false },
  // Models take this from the configuration, which knows it only by its dotted name.
  ...{ 'bracketPairColorization.enabled': false },
  wordBasedSuggestions: 'off',
});

usePreferences.subscribe((preferences) => editor.updateOptions(optionsFor(preferences)));

function reportCursor(): void {
  const model = editor.getModel();
  const at = editor.getPosition();
  const cursor = model &&
    at && { path: pathOf(model.uri), line: at.lineNumber, column: at.column, offset: model.getOffsetAt(at) };
  useCursor.setState(cursor ?? undefined, true);
}

// Monaco moves the cursor before it reports the edit, and listeners must not ask about text not yet sent.
editor.onDidChangeCursorPosition(() => queueMicrotask(reportCursor));
editor.onDidChangeModel(() => queueMicrotask(reportCursor));
