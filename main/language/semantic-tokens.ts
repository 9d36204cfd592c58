import type { Stretch, TextRole } from '../../shared/language';
import type { Code } from '../compiler/syntax/paragraph';
import type { ParsedFile } from '../compiler/syntax/parsed-file';
import { shapeOf } from './command-shapes';
import { conditionalsOf, typedParagraphs } from './conditionals';
import { type Construct, constructsIn, nameEnd } from './constructs';
import { comesFromMacro } from './places';

export const SEMANTIC_TOKEN_TYPES = [
  'command',
  'structure',
  'macro',
  'escape',
  'argument',
  'heading',
  'emphasis',
  'strong',
  'code',
  'term',
  'hidden',
  'comment',
  // Within a listing.
  'keyword',
  'string',
  'number',
  'name',
  'type',
  'meta',
  'added',
  'removed',
] as const;
export type SemanticTokenType = (typeof SEMANTIC_TOKEN_TYPES)[number];

export interface SemanticToken extends Stretch {
  readonly type: SemanticTokenType;
}

/** A file's coloured parts, in order. They never overlap or cross a line's end, and plain text has none. */
export function semanticTokens(parsed: ParsedFile, listings: readonly SemanticToken[] = []): SemanticToken[] {
  const { file, comments } = parsed;
  const layers = typedParagraphs(parsed).flatMap((paragraph): SemanticToken[] => {
    const { kind, start, end } = paragraph;
    if (kind === 'blockStart' || kind === 'blockEnd') return [{ start, end, type: 'structure' }];
    if (kind === 'code') return codeLayers(parsed, paragraph);
    const constructs = constructsIn(paragraph);
    const [first] = constructs;
    const body = first?.start === start ? shapeOf(first.name)?.body : undefined;
    return [
      ...layer({ start: first?.end ?? start, end }, body),
      ...constructs.flatMap((construct) => constructLayers(parsed, construct)),
    ];
  });
  return flatten(file.text, [
    ...layers,
    ...conditionLayers(parsed),
    ...listings,
    ...comments.flatMap((comment) => layer(comment, 'comment')),
  ]);
}

function layer({ start, end }: Stretch, role: TextRole | SemanticTokenType | undefined): SemanticToken[] {
  return role === undefined || role === 'text' ? [] : [{ start, end, type: role }];
}

/** All that lies outside the code itself is a `\listing`, a `\c` or an `\e` line. */
function codeLayers(parsed: ParsedFile, code: Code): SemanticToken[] {
  const listing = code.listing
    ? constructsIn(code.listing).flatMap((each) => constructLayers(parsed, each))
    : [];
  return [...layer(code, 'structure'), ...listing, ...code.lines.flatMap((line) => layer(line, 'code'))];
}

/** Each `\if`, `\else` and `\only`, with its condition. Those that hold paragraphs are part of none. */
function conditionLayers(parsed: ParsedFile): SemanticToken[] {
  const { file, conditionals } = parsed;
  const branches = conditionalsOf(parsed).flatMap((each) => each.branches);
  const elses = branches
    .map(({ start }) => start - '\\else{'.length)
    .filter((at) => file.text.startsWith('\\else{', at));
  return [...conditionals.map(({ start }) => start), ...elses].flatMap((start) => {
    const [, name = '', condition = ''] =
      /^(\\else|\\if|\\only)(?:(?<!else)\{([^{}]*)\})?/.exec(file.text.slice(start)) ?? [];
    const end = start + name.length;
    return [
      ...layer({ start, end }, 'structure'),
      ...layer({ start: end + 1, end: end + 1 + condition.length }, 'argument'),
    ];
  });
}

function constructLayers(parsed: ParsedFile, construct: Construct): SemanticToken[] {
  const name = { start: construct.start, end: nameEnd(construct) };
  const shape = comesFromMacro(parsed, construct) ? undefined : shapeOf(construct.name);
  if (!shape) return layer(name, 'macro');
  const isStructure = shape.place !== 'inline' || construct.name === '|';
  const isHidden = construct.prefix && shapeOf(construct.prefix.name)?.groups[0] === 'hidden';
  return [
    ...layer(name, isStructure ? 'structure' : shape.groups.length > 0 ? 'command' : 'escape'),
    ...construct.groups.flatMap((group, position) => {
      const role = shape.groups[position] ?? (shape.repeats ? shape.groups.at(-1) : undefined);
      return layer(group, isHidden ? 'hidden' : role);
    }),
  ];
}

/** Paints the layers in turn, each over those before it, and reads off what shows. */
function flatten(text: string, layers: readonly SemanticToken[]): SemanticToken[] {
  const painted = new Int8Array(text.length).fill(-1);
  for (const { start, end, type } of layers) painted.fill(SEMANTIC_TOKEN_TYPES.indexOf(type), start, end);
  for (const { index } of text.matchAll(/\n/g)) painted[index] = -1;
  const tokens: SemanticToken[] = [];
  for (let start = 0, end = 1; start < text.length; start = end++) {
    while (painted[end] === painted[start]) end++;
    const type = SEMANTIC_TOKEN_TYPES[painted[start] ?? -1];
    if (type) tokens.push({ start, end, type });
  }
  return tokens;
}
