// Arguments that are a choice among a few words, or a measure.
import { nearest } from '../diagnostics/nearest';
import type { Span } from '../source/source-file';
import { readArgument } from './arguments';
import type { Argument, Width } from './inline';
import type { Alignment, CaptionType, Columns, ListOf } from './paragraph';
import type { Tokens } from './tokens';

export const ALIGNMENTS: Readonly<Record<string, Alignment>> = {
  left: 'left',
  centre: 'centre',
  center: 'centre',
  right: 'right',
};
export const LISTS: Readonly<Record<string, CaptionType>> = {
  figures: 'figure',
  tables: 'table',
  listings: 'listing',
};
const POINTS_PER_UNIT = { pt: 1, px: 0.75, mm: 72 / 25.4, cm: 72 / 2.54, in: 72 };
/** Two hundred inches, the most that a PDF page can measure. */
const WIDEST = 14_400;

function choose<Choice>(
  tokens: Tokens,
  word: Argument,
  choices: Readonly<Record<string, Choice>>,
): Choice | undefined {
  if (Object.hasOwn(choices, word.text)) return choices[word.text];
  const like = nearest(word.text, Object.keys(choices));
  return void tokens.error('bad-argument', word, {
    message: `"${word.text}" is not one of ${Object.keys(choices).join(', ')}`,
    hint: like ? `Did you mean "${like}"?` : 'Put one of those words in the braces.',
    fixes: like && !tokens.inMacro ? [{ title: `Change to ${like}`, span: word, replacement: like }] : [],
  });
}

export function readColumns(tokens: Tokens, words: readonly Argument[], span: Span): Columns {
  return {
    kind: 'columns',
    ...span,
    alignments: words.map((word) => choose(tokens, word, ALIGNMENTS) ?? 'left'),
  };
}

export function readListOf(tokens: Tokens, word: Argument, span: Span): ListOf | undefined {
  const type = choose(tokens, word, LISTS);
  return type && { kind: 'listOf', ...span, type };
}

/** Reads a picture's width, from its opening brace. */
export function readWidth(tokens: Tokens, commandStart: number): Width | undefined {
  const { argument, sound } = readArgument(tokens, 'plain', commandStart);
  const [, digits, unit] = /^ ?(\d+\.?\d*|\.\d+) ?(%|pt|px|mm|cm|in) ?$/.exec(argument.text) ?? [];
  const width: Width =
    unit === '%'
      ? { amount: Number(digits), unit }
      : { amount: Number(digits) * POINTS_PER_UNIT[unit as keyof typeof POINTS_PER_UNIT], unit: 'pt' };
  if (width.amount > 0 && width.amount <= (unit === '%' ? 100 : WIDEST)) return width;
  if (!sound) return undefined;
  return void tokens.error('bad-argument', argument, {
    message: `"${argument.text}" is not a width`,
    hint: 'Give a share of the line up to 100%, or a length up to 200in, in cm, mm, in, pt or px.',
  });
}
