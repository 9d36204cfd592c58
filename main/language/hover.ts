import type { Hover } from '../../shared/language';
import type { Edition } from '../../shared/project';
import { counted, fileName, listed } from '../../shared/text';
import { findLanguage } from '../compiler/code/languages';
import { DIRECTIVES, interpretKey } from '../compiler/config/table';
import type { Document, Target } from '../compiler/document/model';
import { plainText } from '../compiler/document/plain-text';
import { findAll } from '../compiler/document/walk';
import { describeFormat, isFormat } from '../compiler/formats/registry';
import { PICTURE_TYPES } from '../compiler/pictures/header';
import { codePointLabel } from '../compiler/source/characters';
import type { SourceFile, Span } from '../compiler/source/source-file';
import { commandInfo } from '../compiler/syntax/commands';
import type { Image, Unicode } from '../compiler/syntax/inline';
import type { Code, Directive, Listing } from '../compiler/syntax/paragraph';
import type { ParsedFile } from '../compiler/syntax/parsed-file';
import { constructsAround, nameEnd } from './constructs';
import { escapeText } from './edits';
import { comesFromMacro, contains, describePlace, isInComment, paragraphAt, parsedFileOf } from './places';
import {
  editionsSetting,
  includedAt,
  type Occurrence,
  occurrencesOf,
  referencesTo,
  symbolAt,
} from './symbols';
import { describeTarget, shorten } from './targets';

const LONGEST_EXCERPT = 280;
/** In bytes. A larger one is described but not shown. */
const LARGEST_PICTURE = 2 ** 21;
const NOT_HALIBUT = 'Halibut does not have this.';

type Meaning = Omit<Hover, 'start' | 'end'>;

const over = ({ start, end }: Span, meaning: Meaning | undefined): Hover | undefined =>
  meaning && { start, end, ...meaning };

/** What the reference, macro, flag, index term, picture, escape, directive or command at a place means. */
export function hover(document: Document, at: Span, editions: readonly Edition[] = []): Hover | undefined {
  const parsed = parsedFileOf(document, at.file);
  const paragraph = paragraphAt(parsed, at.start);
  if (isInComment(parsed, at.start)) return undefined;
  if (paragraph?.kind === 'code') {
    const { listing } = paragraph;
    if (!listing || at.start >= listing.end) return undefined;
    return commandAt(parsed, at) ?? over(listing, ofListing(document, listing));
  }
  if (paragraph?.kind === 'directive' && symbolAt(document, at)?.kind !== 'flag')
    return over(paragraph, ofDirective(paragraph));
  const included = includedAt(document, at);
  if (included && contains(included.include.path, at))
    return over(included.include.path, ofInclude(document, included.file));
  const image = paragraph && findAll('image', paragraph).find(({ path }) => contains(path, at));
  if (image && !comesFromMacro(parsed, image)) return over(image.path, ofPicture(document, image));
  const escape =
    paragraph && findAll('unicode', paragraph).find((each) => contains(each, at) && at.start < each.end);
  if (escape && !comesFromMacro(parsed, escape)) return over(escape, ofEscape(document, escape));
  const symbol = symbolAt(document, at);
  const name = symbol?.defines ? symbol : symbol?.whole;
  return symbol && name && contains(name, at)
    ? over(name, ofSymbol(document, symbol, editions))
    : commandAt(parsed, at);
}

function ofSymbol(
  document: Document,
  { kind, name }: Occurrence,
  editions: readonly Edition[],
): Meaning | undefined {
  const uses = referencesTo(document, kind, name).filter(({ defines }) => !defines).length;
  if (kind === 'flag') return ofFlag(name, uses, editions);
  if (kind === 'macro') return ofMacro(document, name, uses, editions);
  if (kind === 'indexTag') {
    const merges = occurrencesOf(document.files, kind, name)
      .map((each) => paragraphAt(parsedFileOf(document, each.file), each.start))
      .flatMap((paragraph) =>
        paragraph?.kind === 'indexMerge' ? plainText(paragraph.inlines, document) : [],
      );
    const listed = (merges.length > 0 ? merges : [name]).map((entry) => `“${entry}”`).join(', ');
    return {
      title: `Index term: ${name}`,
      notes: [`Listed under ${listed}.`, `Marked in ${counted(uses, 'place')}.`],
    };
  }
  const target = document.keywords.get(name);
  if (!target) return undefined;
  const { label, title } = describeTarget(document, target);
  const place = `${describePlace(target.definition)} · ${counted(uses, 'reference')}`;
  return { title: `${label}: ${title}`, notes: [...opening(document, target), place] };
}

function ofFlag(name: string, uses: number, editions: readonly Edition[]): Meaning {
  if (isFormat(name))
    return { title: `Format: ${name}`, notes: [`It holds when ${describeFormat(name).title} is written.`] };
  const setters = editionsSetting(editions, 'flag', name).map((edition) => `“${edition.name}”`);
  const where =
    setters.length > 0
      ? `It is set in ${listed(setters)}.`
      : `No edition sets it. The option -D${name} does.`;
  return { title: `Flag: ${name}`, notes: [where, `Named in ${counted(uses, 'condition')}.`] };
}

function ofMacro(
  document: Document,
  name: string,
  uses: number,
  editions: readonly Edition[],
): Meaning | undefined {
  const macro = document.macros.get(name);
  const value = new Map(Object.entries(document.input.variables ?? {})).get(name);
  const values = editionsSetting(editions, 'macro', name).map(
    (each) => `${each.name}: ${each.variables[name]}`,
  );
  if (value !== undefined)
    return { title: `Variable \\${name}`, code: escapeText(value), notes: [...values, counted(uses, 'use')] };
  const place = macro && `${describePlace(macro)} · ${counted(uses, 'use')}`;
  return place ? { title: `Macro \\${name}`, code: macro.body.text, notes: [...values, place] } : undefined;
}

function ofInclude(document: Document, file: SourceFile): Meaning {
  const times = [...document.inclusions.keys()].filter(({ name }) => name === file.name).length;
  const code = shorten(file.text.trim(), LONGEST_EXCERPT);
  return {
    title: `Included file: ${fileName(file.name)}`,
    code,
    notes: [`Included in ${counted(times, 'place')}.`],
  };
}

function ofListing({ sequence }: Document, listing: Listing): Meaning {
  const language = findLanguage(listing.language.text);
  const filled =
    listing.path && sequence.find((each): each is Code => each.kind === 'code' && each.listing === listing);
  return {
    title: language ? `Code in the language ${language}` : 'Code in a language that Plaice cannot colour',
    code: filled && shorten(filled.lines.map(({ text }) => `\\c ${text}`).join('\n'), LONGEST_EXCERPT),
    notes: filled ? [`${counted(filled.lines.length, 'line')} from ${listing.path.text}.`] : [],
  };
}

function ofPicture({ pictures }: Document, image: Image): Meaning | undefined {
  const picture = pictures.get(image);
  if (!picture) return undefined;
  const { type, width, height, bytes } = picture;
  const { title, mediaType } = PICTURE_TYPES[type];
  const data = bytes.length <= LARGEST_PICTURE && Buffer.from(bytes).toString('base64');
  return {
    title: fileName(image.path.text),
    picture: data ? `data:${mediaType};base64,${data}` : undefined,
    notes: [`${title}, ${Math.round(width)} × ${Math.round(height)} pixels.`],
  };
}

function opening(document: Document, { node }: Target): string[] {
  const first = node.kind === 'section' ? node.blocks.find((block) => block.kind === 'prose') : undefined;
  return first ? [shorten(plainText(first.inlines, document), LONGEST_EXCERPT)] : [];
}

function ofEscape(document: Document, { text, fallback }: Unicode): Meaning {
  const otherwise = fallback ? `shows “${plainText(fallback, document)}”` : 'leaves it out';
  const glyph = /[\p{C}\p{Z}]/u.test(text) ? '' : `${text}  `;
  return {
    title: glyph + codePointLabel(text),
    notes: [`An output that lacks this character ${otherwise}.`],
  };
}

function ofDirective({ key }: Directive): Meaning | undefined {
  const [known] = interpretKey(key.text).keys;
  if (!known) return undefined;
  const { description, type, default: initial, extension } = DIRECTIVES[known];
  const usual = initial ? ` The default is ${initial.map((value) => `{${value}}`).join('')}.` : '';
  return {
    title: known,
    notes: [description, `It takes ${type.expected}.${usual}`, ...(extension ? [NOT_HALIBUT] : [])],
  };
}

function commandAt(parsed: ParsedFile, at: Span): Hover | undefined {
  const construct = constructsAround(parsed, at.start).find(
    (each) => each.start <= at.start && at.start < nameEnd(each),
  );
  const info = construct && commandInfo(construct.name);
  if (!info) return undefined;
  const notes = [info.description, ...(info.extension ? [NOT_HALIBUT] : [])];
  return { start: construct.start, end: nameEnd(construct), title: info.usage, notes };
}
