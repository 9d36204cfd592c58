import type { Override } from '../config/settings';
import type { DirectiveKey } from '../config/table';
import type { Document } from '../document/model';
import type { Writer } from './writer';

/** All that the command, the app and projects know about a format. Each format's folder has one, in `format.ts`. */
export interface FormatDescriptor<Name extends string = string> {
  /** As in `--pdf`, and in project files. */
  readonly name: Name;
  /** For menus and help. */
  readonly title: string;
  readonly output: FileOutput | FolderOutput;
  /** The directive that names the output. Its default is the output's default name. */
  readonly nameKey: DirectiveKey;
  /** Further directives that `--format=name` implies. */
  readonly whenNamed?: readonly Override[];
  /** Halibut's formats are the ones that a build writes when none is named. */
  readonly origin: 'halibut' | 'plaice';
  /** Set when it is made from laid-out pages. Such formats share one layout, and obey the `paper-` directives. */
  readonly paged?: true;
  /** Set when writing it is so little work that optimising the code would cost more than it saves. */
  readonly quick?: true;
  /** For a format that may be unable to show every character: what it can show of this document. */
  readonly characterLimit?: (document: Document) => CharacterLimit | undefined;
  /** Set when it shows a picture's description, and so needs no picture file. */
  readonly describesPictures?: true;
  /** A run pays only for the writers that it uses. */
  readonly load: () => Promise<Writer>;
}

export interface CharacterLimit {
  readonly canShow: (text: string) => boolean;
  /** The directive that chooses the charset, if there is one. */
  readonly charsetKey?: DirectiveKey;
}

interface FileOutput {
  readonly kind: 'file';
  /** Without its dot. */
  readonly extension: string;
}

interface FolderOutput {
  readonly kind: 'folder';
  /** Whether `nameKey` names the folder, or a file within it. */
  readonly named: 'folder' | 'file';
}
