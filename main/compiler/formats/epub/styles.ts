import type { Host } from '../../host';
import type { Identity } from '../../theme/identity';
import type { Palette } from '../../theme/palette';
import { codeRules } from '../web/code';
import type { Resource } from './package-document';

export const STYLE_SHEET = 'book.css';

/** Only headings have a font of their own. That of the text is the reader's to choose. */
const HEADING_FONTS = { modern: 'SourceSans3-SemiBold.ttf', book: 'SourceSerif4-SemiBold.ttf' };

/** The style sheet, and the font that it names. */
export function bookStyles({ theme, hasOwnAccent, light, dark }: Identity, host: Host): Resource[] {
  const font = theme === 'classic' ? undefined : HEADING_FONTS[theme];
  const colours = (palette: Palette): string => (font || hasOwnAccent ? accentRules(palette) : '');
  const sheets = [
    host.readAsset('assets/epub/common.css'),
    ...(font ? [fontFace(font), host.readAsset(`assets/epub/${theme}.css`)] : []),
    colours(light) + codeRules('light'),
    `@media (prefers-color-scheme: dark) {\n${colours(dark)}${codeRules('dark')}}\n`,
  ];
  const bytes = Buffer.concat(sheets.map((sheet) => Buffer.from(sheet)));
  return [
    { name: STYLE_SHEET, mediaType: 'text/css', bytes },
    ...(font ? [{ name: font, mediaType: 'font/ttf', bytes: host.readAsset(`dist/fonts/${font}`) }] : []),
  ];
}

function fontFace(file: string): string {
  return `@font-face { font-family: Headings; font-weight: bold; src: url(${file}); }\n`;
}

function accentRules({ accent }: Palette): string {
  return `a, h1 .number, .caption-label { color: ${accent}; }
h1, thead th, .note, .title-block { border-color: ${accent}; }
`;
}
