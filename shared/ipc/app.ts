import * as v from 'valibot';
import type { CommandId } from '../commands/table';
import type { CommandShapes } from '../language';
import { type Preferences, PreferencesSchema } from '../preferences';
import { type Layout, LayoutSchema, type OpenTabs, OpenTabsSchema } from '../session';
import { channel } from './channel';
import type { FormatSummary } from './export';
import type { Workspace } from './project';

/** All that the renderer needs for its first paint. */
export interface StartUp {
  readonly preferences: Preferences;
  readonly layout: Layout;
  readonly workspace: Workspace;
  readonly session: OpenTabs;
  readonly formats: readonly FormatSummary[];
  /** What the editor's colouring needs to know of the parser's commands. */
  readonly markup: CommandShapes;
}

const nothing = v.undefined();
const MenuItem = v.object({ label: v.string(), enabled: v.boolean() });

export const APP_CHANNELS = {
  'app:start': channel('main', nothing).answers<StartUp>(),
  /** From now on the renderer hears events, and must consent before the window closes. */
  'app:ready': channel('main', nothing).answers(),
  'app:close': channel('main', nothing).answers(),
  'app:stay-open': channel('main', nothing).answers(),
  /** Opens a project or files in a window of their own. With no paths, the new window is empty. */
  'app:new-window': channel('main', v.array(v.string())).answers(),
  'app:set-preferences': channel('main', PreferencesSchema).answers(),
  /** Asks the user for a Hunspell .dic file. */
  'app:choose-dictionary': channel('main', nothing).answers<string | undefined>(),
  'app:remember-layout': channel('main', LayoutSchema).answers(),
  'app:remember-session': channel('main', OpenTabsSchema).answers(),
  /** Opens an http, https or mailto address outside the app, and refuses any other. */
  'app:open-link': channel('main', v.string()).answers(),
  /** Shows a file in the system's file manager. */
  'app:reveal': channel('main', v.string()).answers(),
  /** Opens an exported file in the system's program for it. */
  'app:open-export': channel('main', v.string()).answers(),
  'app:help': channel('main', nothing).answers(),
  /** Shows a native menu, with `null` for a separator, and answers with the index chosen. */
  'app:context-menu': channel('main', v.array(v.nullable(MenuItem))).answers<number | undefined>(),
};

export interface AppEvents {
  'app:command': CommandId;
  /** Files or a folder from the command line, a second launch or the Open Recent menu. */
  'app:open': readonly string[];
  /** The user chose this format in the Export menu. */
  'app:export': string;
  /** The preferences were changed in another window. */
  'app:preferences': Preferences;
  'app:problem': string;
  /** The user wants to close the window. `app:close` consents, and `app:stay-open` refuses. */
  'app:closing': undefined;
}
