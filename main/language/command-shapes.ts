// The parser's table of commands, as the plain data that colouring needs.
import type { CommandShape, CommandShapes, TextRole } from '../../shared/language';
import { type CommandInfo, commandName, COMMANDS } from '../compiler/syntax/commands';

/** How the text of these commands is shown. That of any other keeps the colour around it. */
const TEXT_ROLES: Readonly<Record<string, TextRole>> = {
  e: 'emphasis',
  s: 'strong',
  f: 'strong',
  dt: 'strong',
  th: 'strong',
  c: 'code',
  cw: 'code',
  cq: 'code',
  i: 'term',
  ii: 'term',
  I: 'hidden',
  '#': 'comment',
  C: 'heading',
  H: 'heading',
  S: 'heading',
  A: 'heading',
  U: 'heading',
  title: 'heading',
};

function shapeFrom(name: string, { place, usage }: CommandInfo): CommandShape {
  const role = TEXT_ROLES[name] ?? 'text';
  const groups = [...usage.matchAll(/\{(\w+)\}/g)].map(([, word = '']): TextRole =>
    place !== 'paragraph' && /text|term|comment|fallback|paragraphs|rows/i.test(word) ? role : 'argument',
  );
  if (place !== 'paragraph') return { place, groups, repeats: false, body: 'text' };
  return { place, groups: ['argument'], repeats: true, body: role };
}

/** The shape of a command as typed. Absent for a macro or an unknown name. */
export function shapeOf(typed: string): CommandShape | undefined {
  const name = commandName(typed) ?? '';
  const info = COMMANDS.get(name);
  return info && shapeFrom(name, info);
}

export function commandShapes(): CommandShapes {
  return Object.fromEntries([...COMMANDS].map(([name, info]) => [name, shapeFrom(name, info)]));
}
