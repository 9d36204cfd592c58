import type { Charset } from '../../../source/charsets/charset';

/** A page and its row in the contents pane. */
export interface Topic {
  readonly title: string;
  readonly url: string;
  readonly children: readonly Topic[];
}

/** A number by which a program asks for help, and the address that it opens. */
export interface HelpContext {
  readonly number: number;
  readonly url: string;
}

/** What the system files tell a viewer. */
export interface HelpBook {
  readonly title: string;
  readonly defaultTopic: string;
  readonly contents: readonly Topic[];
  readonly contexts: readonly HelpContext[];
  readonly contentsFile: string;
  readonly indexFile: string | undefined;
  readonly languageId: number;
  /** The code page of that language, in which titles are stored. */
  readonly charset: Charset;
}

export const WINDOW_NAME = 'main';
