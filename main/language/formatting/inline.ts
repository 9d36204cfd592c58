import type { INLINE_FORMATS } from '../../../shared/language';
import type { Span } from '../../compiler/source/source-file';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import { shapeOf } from '../command-shapes';
import {
  type Construct,
  constructsAround,
  enclosuresOf,
  isIndexCommand,
  nameEnd,
  withoutBraces,
} from '../constructs';
import {
  type Edit,
  escapeText,
  insert,
  Refusal,
  replace,
  replaceAround,
  textOf,
  withSpaceAround,
} from '../edits';
import { contains } from '../places';
import { insertionPoint, rawTextAt, startsSentence, textSelections } from './selection';

type InlineFormat = (typeof INLINE_FORMATS)[number];

/** The command that makes each format, then any others that count as it. */
const COMMANDS_OF: Readonly<Record<InlineFormat, readonly [string, ...string[]]>> = {
  emphasis: ['e'],
  strong: ['s', 'f'],
  code: ['c'],
  weakCode: ['cw'],
  quotes: ['q'],
  key: ['key'],
  menu: ['menu'],
  indexTerm: ['i', 'ii'],
};
const STYLES = ['e', 's', 'c', 'cw'];

/** Takes the format off if every part of the selection has it, and otherwise puts it on. */
export function toggleInline(parsed: ParsedFile, at: Span, format: InlineFormat): Edit[] {
  const names = COMMANDS_OF[format];
  const raw = format === 'code' || format === 'weakCode' ? rawTextAt(parsed, at) : undefined;
  if (raw) return [codeFrom(parsed, raw, names[0])];
  const parts = textSelections(parsed, at).map((span) => {
    const constructs = constructsAround(parsed, span.start);
    const existing = constructs.filter((each) => names.includes(each.name) && holds(each, span)).at(-1);
    return { span, constructs, existing };
  });
  const removing = parts.every(({ existing }) => existing);
  const edits = parts.flatMap(({ span, constructs, existing }) => {
    if (existing) return removing ? unwrap(existing, constructs) : [];
    return format === 'indexTerm' ? markTerm(parsed, span, constructs) : wrap(span, names[0], constructs);
  });
  return edits.length > 1 ? edits.map((edit) => ({ ...edit, select: undefined })) : edits;
}

/** Shows text as code just as it was typed or pasted. Within code already, it only needs escaping. */
function codeFrom(parsed: ParsedFile, raw: Span, name: string): Edit {
  const isCode = isWithinCode(constructsAround(parsed, raw.start), raw);
  return replaceAround(raw, isCode ? '' : `\\${name}{`, escapeText(textOf(raw)), isCode ? '' : '}');
}

function isWithinCode(constructs: readonly Construct[], span: Span): boolean {
  return enclosuresOf(constructs, span).some(
    ({ construct }) => shapeOf(construct.name)?.groups[0] === 'code',
  );
}

function holds(construct: Construct, span: Span): boolean {
  if (span.start === span.end) return construct.start < span.start && span.end < construct.end;
  return contains(construct, span) || (construct.prefix?.start === span.start && construct.end === span.end);
}

function unwrap(construct: Construct, constructs: readonly Construct[]): Edit {
  const [group] = construct.groups;
  // In `\i\c{x}`, whichever command stays needs the braces.
  if (!group || construct.prefix) return replace({ ...construct, end: nameEnd(construct) }, '');
  const outer = { ...construct, end: group.closed ? group.end + 1 : group.end };
  return replaceAround(outer, '', withoutBraces(group, outer, constructs));
}

/** As `replaceAround`. Markup that fills the blank line above a paragraph brings a new one. */
function replaceInText(span: Span, before: string, selected: string, after = ''): Edit {
  const { text } = span.file;
  const { start, end } = withSpaceAround(span);
  const startsLine = start === 0 || text.slice(start, span.start).includes('\n');
  const isJustAbove = end < text.length && text.slice(span.end, end).split('\n').length === 2;
  return replaceAround(
    span,
    before,
    selected,
    span.start === span.end && startsLine && isJustAbove ? `${after}\n` : after,
  );
}

function wrap(span: Span, name: string, constructs: readonly Construct[]): Edit {
  const { construct, group } = enclosuresOf(constructs, span)[0] ?? {};
  const holdsQuotes = constructs.some((each) => ['q', 'cq'].includes(each.name) && contains(span, each));
  if (name === 'q' ? isWithinCode(constructs, span) : holdsQuotes && shapeOf(name)?.groups[0] === 'code')
    throw new Refusal('Quotes cannot stand within code.');
  const fillsTerm = isIndexCommand(construct) && group?.start === span.start && group.end === span.end;
  if (fillsTerm && STYLES.includes(name)) return insert(span.file, span.start - 1, `\\${name}`);
  return replaceInText(span, `\\${name}{`, textOf(span), '}');
}

function refuseNestedTerm(span: Span, constructs: readonly Construct[]): void {
  if (constructs.some((each) => isIndexCommand(each) && each.start < span.end && span.start < each.end))
    throw new Refusal('One index term cannot stand within another.');
}

function markTerm(parsed: ParsedFile, span: Span, constructs: readonly Construct[]): Edit {
  refuseNestedTerm(span, constructs);
  const fills = ({ start, end }: Span): boolean => start === span.start && end === span.end;
  const style = constructs.find(
    (each) => STYLES.includes(each.name) && (fills(each) || each.groups.some(fills)),
  );
  if (style) return insert(span.file, style.start, '\\i');
  const text = textOf(span);
  const hasIdleCapital = /^[A-Z][^A-Z]+$/.test(text) && startsSentence(parsed, span.start);
  return replaceInText(span, hasIdleCapital ? '\\ii{' : '\\i{', text, '}');
}

function firstSelection(parsed: ParsedFile, at: Span): Span {
  const [span, ...more] = textSelections(parsed, at);
  if (!span || more.length > 0) throw new Refusal('Select text within one paragraph.');
  return span;
}

/** A selected address links to itself. Other text gets an address to fill in. */
export function makeLink(parsed: ParsedFile, at: Span): Edit[] {
  const span = firstSelection(parsed, at);
  const text = textOf(span);
  if (/^(https?:\/\/|mailto:)[^\s\\{}]+$/.test(text))
    return [replaceInText(span, `\\W{${text}}\\cw{`, text, '}')];
  return [replaceInText(span, '\\W{', 'https://', `}{${text}}`)];
}

/** Puts `\I` before the selection, with its words ready to be typed over. */
export function addHiddenTerm(parsed: ParsedFile, at: Span): Edit[] {
  const span = at.start === at.end ? insertionPoint(parsed, at) : firstSelection(parsed, at);
  refuseNestedTerm(span, constructsAround(parsed, span.start));
  return [replaceInText({ ...span, end: span.start }, '\\I{', textOf(span), '}')];
}

/** Makes a footnote or reminder of the selection, or starts an empty one at the cursor. */
export function addNote(parsed: ParsedFile, at: Span, name: 'footnote' | 'todo'): Edit[] {
  const span = at.start === at.end ? insertionPoint(parsed, at) : firstSelection(parsed, at);
  return [replaceInText(span, `\\${name}{`, textOf(span), '}')];
}

export function addLineBreak(parsed: ParsedFile, at: Span): Edit[] {
  const { file, start } = insertionPoint(parsed, { ...at, start: at.end });
  // A second line end would end the paragraph.
  const [space = ''] = /^[ \t]*\n?/.exec(file.text.slice(start)) ?? [];
  return [replaceAround({ file, start, end: start + space.length }, '\\br\n', '')];
}

/** `\k` or `\K`, as the sentence needs; or with `ownText`, a `\R` round the selection. */
export function insertReference(parsed: ParsedFile, at: Span, keyword: string, ownText: boolean): Edit[] {
  if (ownText) {
    const span = firstSelection(parsed, at);
    return [replaceInText(span, `\\R{${keyword}}{`, textOf(span), '}')];
  }
  const span = at.start === at.end ? insertionPoint(parsed, at) : firstSelection(parsed, at);
  return [replaceInText(span, `\\${startsSentence(parsed, span.start) ? 'K' : 'k'}{${keyword}}`, '')];
}
