import type { Picture } from '../../document/model';
import { PICTURE_TYPES, type Size } from '../../pictures/header';
import { inspectPicture } from '../../pictures/inspect';
import type { Span } from '../../source/source-file';
import { mix, readableOn } from '../../theme/colour';
import type { Identity } from '../../theme/identity';
import { columnsOf } from '../../typeset/width';
import { escapeXml } from '../web/escape';
import { fitted } from '../web/identity-markup';
import type { PageLanguage } from '../web/language';
import type { WriterContext } from '../writer';
import type { Resource } from './package-document';

/** The shape that book shops ask for. */
const COVER_SIZE: Size = { width: 1600, height: 2560 };
const MARGIN = 170;
const TEXT_WIDTH = COVER_SIZE.width - 2 * MARGIN;
const LOGO_BOX = { width: 760, height: 340 };

/** Text is not measured: a character is taken to be this wide, in ems, which is more than the average. */
const CHARACTER_WIDTH = 0.57;
const LINE_HEIGHT = 1.18;
const SMALLEST_TEXT = 28;

/** Where a piece of text goes. It shrinks from `size` until it fits, and keeps to the top or the bottom of its box. */
interface TextBox {
  readonly top: number;
  readonly height: number;
  readonly size: number;
  readonly keepsTo: 'top' | 'bottom';
  readonly attributes: string;
}

export interface CoverText {
  readonly title: string;
  /** The word that marks a draft, if this is one. */
  readonly draft: string | undefined;
  readonly language: PageLanguage;
}

/** A classic book with nothing of its own to show leaves its cover to the reading app. */
export function hasCover({ theme, logo, hasOwnAccent }: Identity): boolean {
  return theme !== 'classic' || logo !== undefined || hasOwnAccent;
}

/** A PNG, since many reading apps and shops show no other kind on their shelves. Absent after an error. */
export async function coverImage(
  identity: Identity,
  text: CoverText,
  { host, report }: WriterContext,
  logoSource: Span | undefined,
): Promise<Resource | undefined> {
  const { toPng } = await import('../../pictures/pixels');
  try {
    const { logo } = identity;
    const drawnLogo = logo && { ...logo, bytes: await toPng(logo, host, fitted(logo, LOGO_BOX).width) };
    const svg = coverSvg({ ...identity, logo: drawnLogo }, text);
    const bytes = await toPng(inspectPicture(Buffer.from(svg)), host, COVER_SIZE.width);
    return { name: 'cover.png', mediaType: PICTURE_TYPES.png.mediaType, bytes, role: 'cover-image' };
  } catch (error) {
    report.error('bad-picture', logoSource, {
      message: `cannot draw the EPUB's cover: ${(error as Error).message}`,
      hint: 'Give a smaller logo, or save it again.',
    });
    return undefined;
  }
}

/** The logo, whose bytes must be a PNG's, stands on white, as it was drawn to. */
function coverSvg(identity: Identity, { title, draft, language }: CoverText): string {
  const { theme, light, logo, subtitle, authors } = identity;
  const { width, height } = COVER_SIZE;
  const isModern = theme === 'modern';
  const edge = language.direction === 'rtl' ? width - MARGIN : MARGIN;
  const x = isModern ? edge : width / 2;
  const band = `<rect width="${width}" height="1720" fill="${light.brand}"/>`;
  const frame = `<g fill="none" stroke="${light.brand}"><rect x="70" y="70" width="${width - 140}" height="${height - 140}" stroke-width="14"/><rect x="100" y="100" width="${width - 200}" height="${height - 200}" stroke-width="3"/></g>`;
  const inks = isModern
    ? { title: light.onBrand, subtitle: readableOn(mix(light.brand, light.onBrand, 0.85), [light.brand]) }
    : { title: light.accent, subtitle: light.quiet };
  const write = (text: string | undefined, box: TextBox): string =>
    text ? textIn(text, box, x, language) : '';
  const parts = [
    `<rect width="${width}" height="${height}" fill="${light.page}"/>`,
    isModern ? band : frame,
    write(draft, { top: 200, height: 90, size: 72, keepsTo: 'top', attributes: `fill="${inks.subtitle}"` }),
    write(title, {
      top: 380,
      height: 800,
      size: 180,
      keepsTo: 'bottom',
      attributes: `fill="${inks.title}" font-weight="bold"`,
    }),
    write(subtitle, {
      top: 1250,
      height: 340,
      size: 84,
      keepsTo: 'top',
      attributes: `fill="${inks.subtitle}"`,
    }),
    logo ? logoElement(logo, isModern ? edge : undefined) : '',
    write(authors.join(', '), {
      top: 2220,
      height: 170,
      size: 68,
      keepsTo: 'bottom',
      attributes: `fill="${light.text}"`,
    }),
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" xml:lang="${language.tag}">
<g font-family="'${theme === 'book' ? 'Source Serif 4' : 'Source Sans 3'}'" text-anchor="${isModern ? 'start' : 'middle'}" direction="${language.direction}">
${parts.filter(Boolean).join('\n')}
</g>
</svg>
`;
}

/** It stands against the margin at `edge`, or in the middle if there is none. */
function logoElement(logo: Picture, edge: number | undefined): string {
  const { width, height } = fitted(logo, LOGO_BOX);
  const x = edge === undefined ? (COVER_SIZE.width - width) / 2 : edge === MARGIN ? edge : edge - width;
  const y = 1850 + (LOGO_BOX.height - height) / 2;
  const data = `data:${PICTURE_TYPES.png.mediaType};base64,${Buffer.from(logo.bytes).toString('base64')}`;
  return `<image x="${x}" y="${y}" width="${width}" height="${height}" xlink:href="${data}"/>`;
}

function textIn(text: string, box: TextBox, x: number, { tag }: PageLanguage): string {
  const words = breakableWords(text, tag);
  const widest = words.reduce((most, word) => Math.max(most, columnsOf(word.trimEnd())), 1);
  let size = Math.max(SMALLEST_TEXT, Math.min(box.size, Math.floor(TEXT_WIDTH / CHARACTER_WIDTH / widest)));
  while (size > SMALLEST_TEXT && wrap(words, size).length * size * LINE_HEIGHT > box.height) size -= 4;
  const lines = wrap(words, size);
  const step = Math.round(size * LINE_HEIGHT);
  const top = box.keepsTo === 'top' ? box.top : box.top + box.height - lines.length * step;
  const written = lines.map(
    (line, at) => `<text x="${x}" y="${top + size + at * step}">${escapeXml(line.trim())}</text>`,
  );
  return `<g font-size="${size}" ${box.attributes}>${written.join('')}</g>`;
}

/** A line may break after a space or a hyphen, and between the words of a script that has no spaces. */
function breakableWords(text: string, language: string): string[] {
  const words: string[] = [];
  let mayBreak = true;
  for (const { segment, isWordLike } of new Intl.Segmenter(language, { granularity: 'word' }).segment(text)) {
    const isUnspaced = isWordLike && /^[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}]/u.test(segment);
    words.push(mayBreak || isUnspaced ? segment : `${words.pop()}${segment}`);
    mayBreak = /[ -]$/.test(segment);
  }
  return words;
}

function wrap(words: readonly string[], size: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const longer = (lines.at(-1) ?? '') + word;
    if (columnsOf(longer.trimEnd()) * size * CHARACTER_WIDTH <= TEXT_WIDTH) lines.splice(-1, 1, longer);
    else lines.push(word);
  }
  return lines;
}
