import type { Hover } from '../../shared/language';
import { counted } from '../../shared/text';
import { DIRECTIVES, interpretKey } from '../compiler/config/table';
import type { Document, Target } from '../compiler/document/model';
import { plainText } from '../compiler/document/plain-text';
import { findAll } from '../compiler/document/walk';
import { codePointLabel } from '../compiler/source/characters';
import type { Span } from '../compiler/source/source-file';
import { commandInfo } from '../compiler/syntax/commands';
import type { Unicode } from '../compiler/syntax/inline';
import type { Directive } from '../compiler/syntax/paragraph';
import type { ParsedFile } from '../compiler/syntax/parsed-file';
import { constructsAround, nameEnd } from './constructs';
import { comesFromMacro, contains, describePlace, isInComment, paragraphAt, parsedFileOf } from './places';
import { type Occurrence, occurrencesOf, symbolAt } from './symbols';
import { describeTarget, shorten } from './targets';

const LONGEST_EXCERPT = 280;
const NOT_HALIBUT = 'Halibut does not have this.';

type Meaning = Omit<Hover, 'start' | 'end'>;

const over = ({ start, end }: Span, meaning: Meaning | undefined): Hover | undefined =>
  meaning && { start, end, ...meaning };

/** What the reference, macro, index term, escape, directive or command at a place means. */
export function hover(document: Document, at: Span): Hover | undefined {
  const parsed = parsedFileOf(document, at.file);
  const paragraph = paragraphAt(parsed, at.start);
  if (paragraph?.kind === 'code' || isInComment(parsed, at.start)) return undefined;
  if (paragraph?.kind === 'directive') return over(paragraph, ofDirective(paragraph));
  const escape =
    paragraph && findAll('unicode', paragraph).find((each) => contains(each, at) && at.start < each.end);
  if (escape && !comesFromMacro(parsed, escape)) return over(escape, ofEscape(document, escape));
  const symbol = symbolAt(document, at);
  const name = symbol?.defines ? symbol : symbol?.whole;
  return symbol && name && contains(name, at)
    ? over(name, ofSymbol(document, symbol))
    : commandAt(parsed, at);
}

function ofSymbol(document: Document, { kind, name }: Occurrence): Meaning | undefined {
  const uses = occurrencesOf(document.files, kind, name).filter(({ defines }) => !defines).length;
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
  if (kind === 'macro') {
    const macro = document.macros.get(name);
    return (
      macro && {
        title: `Macro \\${name}`,
        code: macro.body.text,
        notes: [`${describePlace(macro)} · ${counted(uses, 'use')}`],
      }
    );
  }
  const target = document.keywords.get(name);
  if (!target) return undefined;
  const { label, title } = describeTarget(document, target);
  const place = `${describePlace(target.definition)} · ${counted(uses, 'reference')}`;
  return { title: `${label}: ${title}`, notes: [...opening(document, target), place] };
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
