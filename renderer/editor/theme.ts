import type { Colour } from './colouring';
import { monaco } from './monaco';

/** Light, dark and font style. Markup stays quiet, so that the words stand out. Each has a contrast of 4.5 or more. */
const STYLES: Readonly<Record<Exclude<Colour, ''>, readonly [string, string, string?]>> = {
  command: ['66707c', '8a94a1'],
  brace: ['66707c', '8a94a1'],
  structure: ['0b6b7a', '5cc4d2', 'bold'],
  heading: ['0b4f5a', '9adfe8', 'bold'],
  argument: ['1f5fbf', '8ab4f8'],
  macro: ['8a3fa0', 'd2a0e8'],
  emphasis: ['1e252d', 'dde2e8', 'italic'],
  strong: ['1e252d', 'f2f5f8', 'bold'],
  code: ['9a4a12', 'e8b08a'],
  'string.code': ['9a4a12', 'e8b08a'],
  'string.escape': ['8a3fa0', 'd2a0e8'],
  term: ['1c6b3c', '8fd4a8'],
  hidden: ['4f7560', '7fa88f', 'italic'],
  comment: ['66707c', '8a94a1', 'italic'],
};

const rules = (shade: 0 | 1): monaco.editor.ITokenThemeRule[] =>
  Object.entries(STYLES).map(([token, style]) => ({
    token,
    foreground: style[shade],
    fontStyle: style[2] ?? '',
  }));

/** Gives every editor the colours of the window's style sheet. */
export function applyTheme(dark: boolean): void {
  const style = getComputedStyle(document.documentElement);
  const token = (name: string): string =>
    style
      .getPropertyValue(`--${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  monaco.editor.defineTheme('plaice', {
    base: dark ? 'vs-dark' : 'vs',
    inherit: true,
    rules: [{ token: '', foreground: token('text') }, ...rules(dark ? 1 : 0)],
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
