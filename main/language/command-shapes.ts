// The parser's table of commands, as the plain data that colouring needs.
import type { CommandShape, CommandShapes, TextRole } from '../../shared/language';
import { type ArgumentKind, type CommandInfo, commandName, COMMANDS } from '../compiler/syntax/commands';
import type { Style } from '../compiler/syntax/inline';

const STYLE_ROLES: Readonly<Record<Style, TextRole>> = {
  emphasis: 'emphasis',
  strong: 'strong',
  code: 'code',
  weakCode: 'code',
  key: 'strong',
  menu: 'strong',
  underline: 'emphasis',
};

/** How the text of commands that give no style is coloured. That of any other keeps the colour around it. */
const TEXT_ROLES: Readonly<Record<string, TextRole>> = {
  dt: 'strong',
  th: 'strong',
  i: 'term',
  ii: 'term',
  I: 'hidden',
  C: 'heading',
  H: 'heading',
  S: 'heading',
  A: 'heading',
  U: 'heading',
  title: 'heading',
};

function shapeFrom(name: string, { place, style, arguments: kinds, repeats }: CommandInfo): CommandShape {
  const text = style ? STYLE_ROLES[style] : (TEXT_ROLES[name] ?? 'text');
  const roles: Record<ArgumentKind, TextRole> = {
    plain: 'argument',
    escapes: 'argument',
    text,
    paragraphs: 'text',
    comment: 'comment',
  };
  return {
    place,
    groups: kinds.map((kind) => roles[kind]),
    repeats: repeats ?? false,
    body: place === 'paragraph' ? text : 'text',
  };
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
