// Commands and their braces as typed. The model has no node for markup that is half written, nor for braces.
import type { Stretch } from '../../shared/language';
import type { Span } from '../compiler/source/source-file';
import { commandInfo } from '../compiler/syntax/commands';
import { Lexer } from '../compiler/syntax/lexer';
import type { ParsedFile } from '../compiler/syntax/parsed-file';
import { textOf } from './edits';
import { contains, isInComment, lastStartingBy } from './places';

/** What stands between a pair of braces. One left open runs to the end of its paragraph. */
export interface Group extends Span {
  end: number;
  closed: boolean;
}

/** Its span runs from the backslash to the last brace. */
export interface Construct extends Span {
  end: number;
  /** As typed, without the backslash. */
  readonly name: string;
  readonly groups: Group[];
  /** The command whose text this one supplies, as `\c` does for `\i` in `\i\c{x}`, and `\else` for `\if`. */
  readonly prefix: Construct | undefined;
}

/** Whether a command is one character, such as `\-`, which needs nothing to part it from what follows. */
function isSymbol(name: string): boolean {
  return name === '' || (commandInfo(name)?.arguments.length === 0 && !/^[A-Za-z]/.test(name));
}

/** Whether the command `name` would stand in place of the last braces of `outer`. */
function canWrap(outer: Construct, name: string): boolean {
  if (outer.name === 'if') return name === 'else' && outer.groups.length === 2;
  const info = commandInfo(outer.name);
  return info?.wraps?.includes(name) === true && outer.groups.length === info.arguments.length - 1;
}

/** The constructs of a span of markup, outer ones before those that they hold. */
export function constructsIn({ file, start, end }: Span): Construct[] {
  const constructs: Construct[] = [];
  const open: { owner: Construct | undefined; group: Group }[] = [];
  /** The construct that a brace here would belong to. */
  let current: Construct | undefined;
  const extend = (construct: Construct | undefined, to: number): void => {
    for (let each = construct; each; each = each.prefix) each.end = to;
  };
  const lexer = new Lexer(file.text, start);
  while (lexer.advance() !== 'end' && lexer.start < end) {
    const previous = current;
    current = undefined;
    if (lexer.kind === 'command') {
      const prefix = previous && canWrap(previous, lexer.text) ? previous : undefined;
      const construct = { file, start: lexer.start, end: lexer.end, name: lexer.text, groups: [], prefix };
      constructs.push(construct);
      extend(prefix, lexer.end);
      if (!isSymbol(construct.name)) current = construct;
    } else if (lexer.kind === 'space') {
      if (previous?.name === 'if' && file.text.startsWith('\\else', lexer.end)) current = previous;
    } else if (lexer.kind === 'open') {
      const group = { file, start: lexer.end, end, closed: false };
      previous?.groups.push(group);
      extend(previous, end);
      open.push({ owner: previous, group });
    } else if (lexer.kind === 'close') {
      const closing = open.pop();
      if (closing) Object.assign(closing.group, { end: lexer.start, closed: true });
      extend((current = closing?.owner), lexer.end);
    }
  }
  return constructs;
}

/** The text between the blank lines around `offset`, whether or not it parses. Empty between paragraphs. */
export function typedParagraphAt(parsed: ParsedFile, offset: number): Span {
  const { file, paragraphs } = parsed;
  const known = paragraphs[lastStartingBy(paragraphs, offset)];
  const isBrace = known?.kind === 'blockStart' || known?.kind === 'blockEnd';
  const isPast = known && (offset > known.end || (isBrace && offset === known.end));
  const from = (isPast ? known.end : known?.start) ?? 0;
  const lexer = new Lexer(file.text, from);
  let start = from;
  while (lexer.advance() !== 'end') {
    if (lexer.kind === 'space' && lexer.start === start) start = Math.min(lexer.end, Math.max(start, offset));
    if (lexer.kind !== 'break' || isInComment(parsed, lexer.start + 1)) continue;
    if (offset <= lexer.end && file.text.slice(lexer.start, offset).split('\n').length <= 2) break;
    if (offset < lexer.end) return { file, start: offset, end: offset };
    start = lexer.end;
  }
  return { file, start, end: Math.max(lexer.start, offset) };
}

export function constructsAround(parsed: ParsedFile, offset: number): Construct[] {
  return constructsIn(typedParagraphAt(parsed, offset));
}

export interface Enclosure {
  readonly construct: Construct;
  readonly group: Group;
  /** Which of the construct's groups it is, from 0. */
  readonly position: number;
}

/** The braces that hold a stretch, innermost first. */
export function enclosuresOf(constructs: readonly Construct[], inner: Stretch): Enclosure[] {
  return constructs
    .flatMap((construct) => construct.groups.map((group, position) => ({ construct, group, position })))
    .filter(({ group }) => contains(group, inner))
    .reverse();
}

/** Where the command's name ends. */
export function nameEnd({ start, name }: Construct): number {
  return start + 1 + name.length;
}

export function isIndexCommand(construct: Construct | undefined): boolean {
  return construct?.name === 'i' || construct?.name === 'ii' || construct?.name === 'I';
}

/** What a group holds, to stand in place of `outer`. A `\.` keeps it from running into a command's name. */
export function withoutBraces(group: Span, outer: Span, constructs: readonly Construct[]): string {
  const text = textOf(group);
  const parting = (at: number, next: string): string =>
    /^[A-Za-z\d]/.test(next) && constructs.some((each) => nameEnd(each) === at && !isSymbol(each.name))
      ? '\\.'
      : '';
  const following = outer.file.text.charAt(outer.end);
  return parting(outer.start, text + following) + text + parting(group.end, following);
}
