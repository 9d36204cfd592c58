import * as v from 'valibot';
import type { Project } from '../project';
import type { OpenTabs } from '../session';
import { TEMPLATES } from '../templates';
import { channel } from './channel';

export interface SourceEntry {
  /** As the project has it. */
  readonly name: string;
  readonly path: string;
  /** `outside`: beyond the project's folder, and the user has not yet allowed it. */
  readonly status: 'present' | 'missing' | 'outside';
}

/** A source of any of the project's documents. */
export interface ProjectFile extends SourceEntry {
  /** The names of the documents that list it. */
  readonly documents: readonly string[];
}

/** What the window has open. Loose files are an unsaved project of one document. */
export interface Workspace {
  /** The `.plaice` file, once there is one. */
  readonly file: string | undefined;
  /** What the project's paths are relative to. */
  readonly folder: string;
  /** It has no documents when nothing is open. */
  readonly project: Project;
  /** The index of the current document. */
  readonly current: number;
  /** The current document's files. */
  readonly entries: readonly SourceEntry[];
  /** The files that those include, in any edition or format. */
  readonly included: readonly SourceEntry[];
  /** The index of the edition that is shown, if the project has any. */
  readonly edition: number;
  /** The indexes of the current document's targets that were chosen for previews, the latest first. */
  readonly shownTargets: readonly number[];
  /** The files being compiled: the current document's, or else the one in the editor, alone. */
  readonly sources: readonly string[];
  /** Why the project file can no longer be read, if it cannot. */
  readonly damage: string | undefined;
}

/** A project for a folder, with what a writer needs to judge it by. */
export interface Survey {
  readonly project: Project;
  /** For each document: the list or script that orders its files, and whether any chapter's place is a guess. */
  readonly orders: readonly { readonly statedIn: string | undefined; readonly isGuess: boolean }[];
  /** Each file's title or first heading, by its name. */
  readonly titles: Readonly<Record<string, string>>;
  /** The files that no document has. */
  readonly unused: readonly string[];
}

export interface Proposal extends Survey {
  readonly folder: string;
  /** The name of the project file to create. */
  readonly fileName: string;
}

/** What opening some paths calls for. */
export type Opening =
  | { readonly kind: 'tabs'; readonly paths: readonly string[] }
  | { readonly kind: 'project'; readonly paths: readonly string[] }
  | { readonly kind: 'proposal'; readonly proposal: Proposal };

export interface Recent {
  readonly title: string;
  readonly folder: string;
  readonly paths: readonly string[];
}

const nothing = v.undefined();
const string = v.string();
const strings = v.array(string);
const directives = v.array(strings);
const Target = v.object({
  format: v.string(),
  folder: string,
  filename: v.optional(string),
  directives,
});
const Document = v.object({
  name: string,
  sources: strings,
  fonts: strings,
  inputCharset: v.optional(string),
  directives,
  targets: v.array(Target),
  checks: v.optional(v.object({ topics: v.optional(string), options: v.optional(string) })),
});
const Edition = v.object({
  name: string,
  flags: strings,
  variables: v.record(string, string),
  directives,
  catalogue: v.optional(string),
});
const WholeProject: v.GenericSchema<unknown, Project> = v.object({
  documents: v.array(Document),
  editions: v.optional(v.array(Edition)),
  strict: v.boolean(),
  words: strings,
});
const paths: v.GenericSchema<unknown, readonly string[]> = strings;

export const PROJECT_CHANNELS = {
  /** A native dialog. The answer is empty if the user cancels. */
  'project:choose': channel('main', v.picklist(['files', 'folder'])).answers<string[]>(),
  /** Fails, with the reason, for a project that cannot be opened. */
  'project:inspect': channel('main', paths).answers<Opening>(),
  /** A project file, loose files, or nothing at all. */
  'project:open': channel('main', paths).answers<OpenTabs>(),
  'project:recent': channel('main', nothing).answers<Recent[]>(),

  // These three write a project file and answer with its path.
  'project:create': channel('main', v.object({ template: v.picklist(TEMPLATES), name: string })).answers<
    string | undefined
  >(),
  'project:adopt': channel('main', v.object({ folder: string, project: WholeProject })).answers<string>(),
  'project:sample': channel('main', nothing).answers<string>(),

  /** Says which file is in the editor, so that the document that holds it is the one compiled. */
  'project:focus': channel('main', v.optional(string)).answers(),
  'project:select': channel('main', v.number()).answers(),
  'project:select-target': channel('main', v.number()).answers(),
  'project:select-edition': channel('main', v.number()).answers(),
  /** Finds the files that the sources now include, so that they are watched and can be opened. */
  'project:follow-includes': channel('main', nothing).answers(),
  /** Each source of every document, once, included files among them. */
  'project:files': channel('main', nothing).answers<ProjectFile[]>(),
  'project:update': channel('main', WholeProject).answers(),
  'project:add-word': channel('main', string).answers(),
  'project:save-as': channel('main', nothing).answers(),
  /** Asks the user whether the document may read the files that it names outside its folder. */
  'project:review-outside': channel('main', nothing).answers(),

  /** A native dialog. The answer is the files' names as the project would have them. A picture is copied in. */
  'project:choose-files': channel(
    'main',
    v.picklist(['sources', 'fonts', 'pictures', 'styles', 'any']),
  ).answers<string[]>(),
  /** Puts files that the user has opened at the end of the current document. */
  'project:add-files': channel('main', paths).answers(),
  // These two answer with the file's path.
  'project:create-file': channel(
    'main',
    v.object({ name: string, after: v.optional(string) }),
  ).answers<string>(),
  'project:rename-file': channel('main', v.object({ path: string, name: string })).answers<string>(),
};

export interface ProjectEvents {
  'project:changed': Workspace;
}
