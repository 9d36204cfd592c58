import { readArgument } from './arguments';
import type { CommandInfo } from './commands';
import type { Argument } from './inline';
import type { Tokens } from './tokens';

export const PATH_DIRECTIVES = new Set<string | undefined>(['logo', 'site-stylesheet', 'chm-extra-file']);

export interface Keywords {
  readonly list: readonly Argument[];
  /** False when a mistake in them has been reported. */
  readonly sound: boolean;
}

/** Reads the keywords after the paragraph command `name`, and checks how many there are. */
export function readKeywords(
  tokens: Tokens,
  name: string,
  info: CommandInfo,
  commandStart: number,
): Keywords {
  const start = tokens.start;
  const list: Argument[] = [];
  let sound = true;
  if (info.textless && tokens.is('space')) tokens.advance();
  if (info.required > 0 && !tokens.is('open')) {
    sound = false;
    tokens.error(
      'missing-keyword',
      { file: tokens.file, start, end: start },
      {
        message: `\\${name} needs a keyword in braces`,
        hint: `Write ${info.usage}, with no space before the brace.`,
        cause: tokens.spanFrom(commandStart),
      },
    );
    if (tokens.is('space')) tokens.advance();
  }
  while (tokens.is('open')) {
    const isPath = info.pathAt === list.length || (name === 'cfg' && PATH_DIRECTIVES.has(list[0]?.text));
    const read = readArgument(tokens, isPath ? 'path' : 'escapes', commandStart);
    list.push(read.argument);
    sound &&= read.sound;
    if (info.textless && tokens.is('space')) tokens.advance();
  }
  const most = info.repeats ? Infinity : info.arguments.length;
  if (list.length > most) {
    tokens.error('extra-keyword', tokens.spanFrom(start), {
      message: `\\${name} takes ${['no keyword', 'only one keyword'][most] ?? `at most ${most} pairs of braces`}`,
      hint: `Write ${info.usage}.`,
    });
  }
  return { list, sound };
}
