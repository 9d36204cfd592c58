import type { Stretch, TextRole } from '../../shared/language';
import type { Code } from '../compiler/syntax/paragraph';
import type { ParsedFile } from '../compiler/syntax/parsed-file';
import { shapeOf } from './command-shapes';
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
] as const;
export type SemanticTokenType = (typeof SEMANTIC_TOKEN_TYPES)[number];

export interface SemanticToken extends Stretch {
  readonly type: SemanticTokenType;
}

/** A file's coloured parts, in order. They never overlap or cross a line's end, and plain text has none. */
export function semanticTokens(parsed: ParsedFile): SemanticToken[] {
  const { file, paragraphs, comments } = parsed;
  const layers = paragraphs.flatMap((paragraph): SemanticToken[] => {
    const { kind, start, end } = paragraph;
    if (kind === 'blockStart' || kind === 'blockEnd') return [{ start, end, type: 'structure' }];
    if (kind === 'code') return codeLayers(paragraph);
    const constructs = constructsIn(paragraph);
    const [first] = constructs;
    const body = first?.start === start ? shapeOf(first.name)?.body : undefined;
    return [
      ...layer({ start: first?.end ?? start, end }, body),
      ...constructs.flatMap((construct) => constructLayers(parsed, construct)),
    ];
  });
  return flatten(file.text, [...layers, ...comments.flatMap((comment) => layer(comment, 'comment'))]);
}

function layer({ start, end }: Stretch, role: TextRole | SemanticTokenType | undefined): SemanticToken[] {
  return role === undefined || role === 'text' ? [] : [{ start, end, type: role }];
}

/** All that lies outside the code itself is a `\c` or an `\e` line. */
function codeLayers(code: Code): SemanticToken[] {
  return [...layer(code, 'structure'), ...code.lines.flatMap((line) => layer(line, 'code'))];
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
