import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import { copyHyphenationPatterns } from './hyphenation.mjs';

const UPRIGHT_AND_ITALIC = { Regular: '400Regular', Italic: '400Regular_Italic' };
const WITH_BOLD = { ...UPRIGHT_AND_ITALIC, Bold: '700Bold', BoldItalic: '700Bold_Italic' };
const WITH_SEMIBOLD = {
  ...UPRIGHT_AND_ITALIC,
  SemiBold: '600SemiBold',
  SemiBoldItalic: '600SemiBold_Italic',
};
/** Each family's styles, and the folder of its package that holds each. */
const FAMILIES = {
  Tinos: WITH_BOLD,
  Arimo: WITH_BOLD,
  Cousine: WITH_BOLD,
  'Source Sans 3': WITH_SEMIBOLD,
  'Source Serif 4': WITH_SEMIBOLD,
  'Source Code Pro': WITH_SEMIBOLD,
};
const DEJAVU = ['DejaVuSerif', 'DejaVuSans', 'DejaVuSansMono'];

const packageOf = (family) => `node_modules/@expo-google-fonts/${family.toLowerCase().replaceAll(' ', '-')}`;

/** Fills dist/fonts: the fonts that can be embedded, by PostScript name, HarfBuzz, and the hyphenation patterns. */
export async function buildFonts() {
  const sources = [
    ...Object.entries(FAMILIES).flatMap(([family, styles]) => {
      const stem = family.replaceAll(' ', '');
      return Object.entries(styles).map(([style, folder]) => [
        `${stem}-${style}`,
        `${packageOf(family)}/${folder}/${stem}_${folder}.ttf`,
      ]);
    }),
    ...DEJAVU.map((name) => [name, `node_modules/dejavu-fonts-ttf/ttf/${name}.ttf`]),
  ];
  const licences = [
    ...Object.keys(FAMILIES).map((family) => [family, `${packageOf(family)}/LICENSE_FONT`]),
    ['DejaVu', 'node_modules/dejavu-fonts-ttf/LICENSE'],
  ].map(async ([family, path]) => `${family}\n\n${await readFile(path, 'utf8')}`);

  await mkdir('dist/fonts', { recursive: true });
  await Promise.all(sources.map(([name, path]) => copyFile(path, `dist/fonts/${name}.ttf`)));
  await copyFile('node_modules/harfbuzzjs/dist/harfbuzz.wasm', 'dist/fonts/harfbuzz.wasm');
  const credits = await copyHyphenationPatterns('dist/fonts/hyphenation');
  await writeFile('dist/fonts/LICENSE.txt', [...(await Promise.all(licences)), ...credits].join('\n\n'));
}
