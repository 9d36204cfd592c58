import type { Preferences } from '../../shared/preferences';
import type { monaco } from './monaco';

export const EDITOR_OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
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
  // Only a backslash, a brace or Ctrl+Space brings up suggestions, so that they do not interrupt prose.
  quickSuggestions: false,
  acceptSuggestionOnEnter: 'smart',
  suggest: { snippetsPreventQuickSuggestions: false, showWords: false },
  occurrencesHighlight: 'off',
  autoIndent: 'advanced',
  showFoldingControls: 'mouseover',
  contextmenu: false,
};

export function preferredOptions({
  fontFamily,
  fontSize,
  wordWrap,
}: Preferences): monaco.editor.IEditorOptions {
  const fixedWidth = getComputedStyle(document.documentElement).getPropertyValue('--font-mono');
  return {
    fontFamily: fontFamily ? `${fontFamily}, ${fixedWidth}` : fixedWidth,
    fontSize,
    wordWrap: wordWrap ? 'on' : 'off',
  };
}
