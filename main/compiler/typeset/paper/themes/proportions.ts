import type { ThemeDefault } from '../design/design';

const SECTION_SCALES = [1.5, 1.2, 1.05];

/** The fonts for normal, emphasised and code text, from one of the bundled families. */
export function fontsOf(family: 'SourceSans3' | 'SourceSerif4', weight: 'Regular' | 'SemiBold'): string[] {
  const italic = weight === 'Regular' ? 'Italic' : 'SemiBoldItalic';
  return [`${family}-${weight}`, `${family}-${italic}`, `SourceCodePro-${weight}`];
}

/** What the modern and book themes have in common. `em` is the size of the body. */
export function sharedDefaults(pageHeight: number, em: number): ThemeDefault[] {
  return [
    ['pdf-standard', 'ua-1'],
    ['paper-running-headers', 'true'],
    ['paper-hyphenate', 'true'],
    ['paper-base-font-size', em],
    ['paper-base-leading', em * 0.43],
    ['paper-base-para-spacing', em * 0.72],
    ['paper-list-indent', em * 0.5],
    ['paper-listitem-indent', em * 1.4],
    ['paper-quote-indent', em * 1.9],
    ['paper-rule-thickness', 0.5],
    ['paper-code-fonts', 'SourceCodePro-SemiBold', 'SourceCodePro-Italic', 'SourceCodePro-Regular'],
    ['paper-code-font-size', em * 0.83],
    ...SECTION_SCALES.flatMap((scale, level): ThemeDefault[] => [
      ['paper-section-fonts', level, ...fontsOf('SourceSans3', 'SemiBold')],
      ['paper-section-font-size', level, em * scale],
    ]),
    ['paper-sect-num-left-space', em * 0.7],
    ['paper-pagenum-font-size', em * 0.86],
    ['paper-footer-distance', pageHeight * 0.043],
    ['paper-contents-depth', 2],
    ['paper-contents-indent-step', em * 2],
    ['paper-contents-margin', em * 3.5],
    ['paper-leader-separation', em * 0.6],
    ['paper-index-gutter', em * 2.2],
  ];
}
