import * as v from 'valibot';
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
}

/** What the compiler makes of a directive as a project has it. */
export interface DirectiveReading {
  /** Its name in the table. Absent if it is unknown. */
  readonly key: string | undefined;
  readonly error: string | undefined;
}

const nothing = v.undefined();
const directives: v.GenericSchema<unknown, readonly (readonly string[])[]> = v.array(v.array(v.string()));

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
};

export interface DocumentEvents {
  /** The compiled document is out of date, for some reason other than typing. */
  'document:changed': undefined;
}
