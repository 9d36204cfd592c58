import type { Theme } from '../../config/directives/design';
import type { Settings } from '../../config/settings';
import type { Host } from '../../host';
import type { Identity } from '../../theme/identity';
import type { Palette } from '../../theme/palette';
import { codeRules } from '../web/code';
import type { OutputFile, WriterContext } from '../writer';

/** The font families that each theme's style rules name, as dist/site/fonts has them. */
const THEME_FONTS: Readonly<Record<Theme, readonly string[]>> = {
  classic: [],
  modern: ['source-sans-3', 'source-code-pro'],
  book: ['source-serif-4', 'source-code-pro'],
};

const DARK = ":root[data-theme='dark']";

export interface SiteAssets {
  readonly files: readonly OutputFile[];
  /** Those that each page links to, in order. */
  readonly styleSheets: readonly string[];
}

/** The script, style sheets and fonts. Plaice's own are built from renderer/site. */
export async function siteAssets(
  settings: Settings,
  identity: Identity,
  context: WriterContext,
): Promise<SiteAssets> {
  const { host } = context;
  const families = THEME_FONTS[identity.theme];
  const fontFaces = families
    .map((family) => Buffer.from(host.readAsset(`dist/site/fonts/${family}.css`)))
    .join('');
  const fonts = [
    ...(fontFaces.match(/fonts\/[\w-]+\.woff2/g) ?? []),
    ...families.map((name) => `fonts/${name}-licence.txt`),
  ];
  const [own, ...named] = settings.get('site-stylesheet')
    ? (await import('./own-style-sheet')).copyOwnStyleSheet(settings, context)
    : [];
  const styleSheets = [
    shipped('site.css', host),
    { name: 'assets/theme.css', bytes: Buffer.from(colourRules(identity) + fontFaces) },
    ...(own ? [own] : []),
  ];
  return {
    files: [shipped('site.js', host), ...styleSheets, ...fonts.map((name) => shipped(name, host)), ...named],
    styleSheets: styleSheets.map(({ name }) => name),
  };
}

function shipped(name: string, host: Host): OutputFile {
  return { name: `assets/${name}`, bytes: host.readAsset(`dist/site/${name}`) };
}

/** Paper is always white, so the dark colours are only for screens. */
function colourRules({ light, dark }: Identity): string {
  const onScreen = `${DARK} {\n${variables(dark)}}\n${codeRules('dark', `${DARK} `)}`;
  return `:root {\n${variables(light)}}\n${codeRules('light')}@media screen {\n${onScreen}}\n`;
}

function variables(palette: Palette): string {
  const lines = Object.entries(palette).map(
    ([name, colour]) => `  --${name.replace(/[A-Z]/g, '-$&').toLowerCase()}: ${String(colour)};\n`,
  );
  return lines.join('');
}
