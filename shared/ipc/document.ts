import * as v from 'valibot';
import type { ProjectDocument } from '../project';
import type { Location } from '../text';
import { channel } from './channel';

export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
  readonly hint: string;
  readonly location: Location | undefined;
  /** The editions and formats that have it, if not all of them do. */
  readonly onlyIn?: readonly string[] | undefined;
}

export interface Checked {
  readonly problems: readonly Problem[];
  /** Files that the document names outside its folder, which were not read. */
  readonly outside: readonly string[];
}

/** The problems of one of the project's documents. */
export interface DocumentProblems {
  /** Its index in the project. */
  readonly index: number;
  readonly name: string;
  readonly problems: readonly Problem[];
}

/** The files that one of the project's documents reads as text, in any edition or format. */
export interface NamedFiles {
  readonly included: readonly string[];
  /** Listings, and files that could not be read. */
  readonly others: readonly string[];
}

/** Text that a condition hides. */
export interface HiddenRange extends Location {
  /** What would have to hold for it to show. */
  readonly condition: string;
}

/** A row of the directive table, for a form. */
export interface DirectiveInfo {
  readonly key: string;
  readonly description: string;
  /** `many` takes any number of values. */
  readonly input: 'text' | 'choice' | 'many';
  readonly choices: readonly string[];
  readonly default: readonly string[];
  readonly hasLevel: boolean;
}

export interface DirectiveForms {
  readonly directives: readonly DirectiveInfo[];
  readonly charsets: readonly string[];
  /** The tags of the languages that Plaice has words for. */
  readonly languages: readonly string[];
}

/** What the compiler makes of a directive as a project has it. */
export interface DirectiveReading {
  /** Its name in the table. Absent if it is unknown. */
  readonly key: string | undefined;
  readonly error: string | undefined;
}

/** What a directive would be, if the list that is being edited did not set it. */
export interface InheritedValue {
  /** None if nothing sets it and it has no default. */
  readonly values: readonly string[];
  /** The name of the source file that sets it. */
  readonly file: string | undefined;
}

/** A family of fonts, with the PostScript name of each style that it has. */
export interface FontFamily {
  readonly name: string;
  readonly origin: 'project' | 'bundled' | 'installed';
  readonly regular: string;
  readonly italic: string | undefined;
  readonly bold: string | undefined;
  readonly boldItalic: string | undefined;
}

/** The first page of a design and, if it has more, one other, each as a PDF of its own. */
export interface DesignPages {
  readonly pages: readonly Uint8Array[];
  /** Which the other is, from 0. */
  readonly page: number;
  readonly pageCount: number;
  /** Of a page, in points. */
  readonly width: number;
  readonly errors: readonly string[];
}

/** A document as Project Settings has it, saved or not. */
export type DraftDocument = Pick<ProjectDocument, 'sources' | 'fonts' | 'directives'>;

const nothing = v.undefined();
const directives: v.GenericSchema<unknown, readonly (readonly string[])[]> = v.array(v.array(v.string()));
const names: v.GenericSchema<unknown, readonly string[]> = v.array(v.string());
const draft = v.object({ sources: names, fonts: names, directives });

export const DOCUMENT_CHANNELS = {
  'document:check': channel('compile', nothing).answers<Checked>(),
  /** What `document:check` leaves out: the other documents, editions and formats, and the checks against the program. */
  'document:check-others': channel('background', nothing).answers<DocumentProblems[]>(),
  /** For each of the project's documents, in order. */
  'document:named-files': channel('background', nothing).answers<NamedFiles[]>(),
  /** What the current edition hides from a preview, in every file of the document. */
  'document:hidden': channel('compile', v.string()).answers<HiddenRange[]>(),
  /** The flags that any of the project's documents declares or tests. */
  'document:flags': channel('background', nothing).answers<string[]>(),
  'document:words': channel('compile', nothing).answers<number>(),
  /** The label and title of the section that holds a line. */
  'document:section': channel('compile', v.object({ path: v.string(), line: v.number() })).answers<string>(),
  /** The name that the document gives the one file of a format, if it gives one. */
  'document:output-name': channel('compile', v.string()).answers<string>(),
  'document:directive-forms': channel('compile', nothing).answers<DirectiveForms>(),
  'document:read-directives': channel('compile', directives).answers<DirectiveReading[]>(),
  /** By key. `own` is the list that is being edited, which follows the draft's directives. */
  'document:inherited-values': channel(
    'compile',
    v.object({ draft, own: directives, keys: names, format: v.string() }),
  ).answers<Record<string, InheritedValue>>(),
  /** Those of these font files, then the bundled ones, and then the installed ones. */
  'document:font-families': channel('background', names).answers<FontFamily[]>(),
  /** The first page of the draft's PDF, and this one or else the first chapter's. */
  'document:design-pages': channel(
    'background',
    v.object({ draft, page: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))) }),
  ).answers<DesignPages>(),
  /** By theme: the first page and a chapter's, of a specimen that has the draft's title and settings. */
  'document:theme-pages': channel('background', draft).answers<Record<string, DesignPages>>(),
};

export interface DocumentEvents {
  /** The compiled document is out of date, for some reason other than typing. */
  'document:changed': undefined;
}
