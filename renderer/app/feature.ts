import type { ReactNode } from 'react';
import type { StoreApi } from 'zustand';
import type { CommandActions } from '../core/commands';
import type { App } from './app';

/** A tab of the side bar, the panel or the preview. Its content is mounted only while it is selected. */
export interface Pane {
  /** Stored with the window's layout. */
  readonly id: string;
  readonly title: string;
  /** Follows the title, as a count does. */
  readonly badge?: ReactNode;
  readonly content: ReactNode;
}

/** What a feature adds to the window. Within each place, things stand in the order of the list of features. */
export interface Contribution {
  /** Each command also has a row in shared/commands, which gives it its label, menu and shortcut. */
  readonly commands?: CommandActions;
  readonly sidePanes?: readonly Pane[];
  readonly panelPanes?: readonly Pane[];
  readonly previews?: readonly Pane[];
  /** Items of the status bar, on its left and on its right. */
  readonly statusLeft?: ReactNode;
  readonly statusRight?: ReactNode;
  /** What stands between an editor's tabs and its text, given the file that it shows. */
  readonly notices?: (path: string | undefined) => ReactNode;
  /** Stands in for the text editor, for the files that it renders, unless it is switched off. */
  readonly fileView?: { readonly isOff: StoreApi<boolean>; readonly render: (path: string) => ReactNode };
  /** What fills the window while nothing is open. */
  readonly welcome?: ReactNode;
}

/** Called once for a window, before any file is shown. The feature keeps its own state in what it returns. */
export type Feature = (app: App) => Contribution;

const LAUNCH_TIME = 1500;

/** Puts off work that starts another thread, so that the launch has the machine to itself. */
export function afterLaunch(start: () => void): void {
  setTimeout(start, LAUNCH_TIME);
}
