import { APP_COMMANDS } from './app';
import { BUFFER_COMMANDS } from './buffers';
import type { Command } from './command';
import { EDITOR_COMMANDS } from './editor';
import { HISTORY_COMMANDS } from './history';
import { PREVIEW_COMMANDS } from './preview';
import { REVIEW_COMMANDS } from './review';

const TABLE = {
  ...BUFFER_COMMANDS,
  ...APP_COMMANDS,
  ...EDITOR_COMMANDS,
  ...HISTORY_COMMANDS,
  ...PREVIEW_COMMANDS,
  ...REVIEW_COMMANDS,
};

export type CommandId = keyof typeof TABLE;

/** Every command. It drives the native menus, the shortcuts and the palette. */
export const COMMANDS: Readonly<Record<CommandId, Command>> = TABLE;

export const COMMAND_IDS = Object.keys(COMMANDS) as CommandId[];
