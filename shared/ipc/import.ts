import * as v from 'valibot';
import { channel } from './channel';

export interface ImportProgress {
  readonly file: string;
  /** How many of `total` files have been read. */
  readonly done: number;
  readonly total: number;
}

/** Something that had no equivalent. */
export interface ImportNote {
  readonly message: string;
  /** Its place in the input, and in the new project. */
  readonly from: string;
  readonly to: string;
}

export interface ImportResult {
  /** The path of the project file. */
  readonly project: string;
  /** The first lines of the report, which has `noteCount` in all. */
  readonly notes: readonly ImportNote[];
  readonly noteCount: number;
}

export interface Pasted {
  readonly markup: string;
  /** Whether it must stand apart from the text round it. Otherwise it is running text. */
  readonly isBlocks: boolean;
  /** What had no equivalent. */
  readonly notes: readonly string[];
}

const paths = v.pipe(v.array(v.string()), v.minLength(1));

const PasteSchema = v.object({
  format: v.picklist(['html', 'markdown']),
  content: v.string(),
  /** The file that it goes into, and that file's text before the cursor. */
  source: v.string(),
  before: v.string(),
  /** Those that the document has already. */
  keywords: v.array(v.string()),
});

export type Paste = v.InferOutput<typeof PasteSchema>;

export const IMPORT_CHANNELS = {
  /** A native dialog. The answer is empty if the user cancels. */
  'import:choose': channel('main', v.picklist(['files', 'folder'])).answers<string[]>(),
  /** Whether paths that the user opened or dropped are a manual in another format. */
  'import:recognises': channel('main', paths).answers<boolean>(),
  /** Asks where the project should go, and makes it. There is no answer if the user cancels at any point. */
  'import:start': channel('main', paths).answers<ImportResult | undefined>(),
  'import:cancel': channel('main', v.undefined()).answers(),
  /** Converts formatted text, and keeps its pictures beside the source. */
  'import:paste': channel('main', PasteSchema).answers<Pasted>(),
};

export interface ImportEvents {
  'import:progress': ImportProgress;
}
