import * as v from 'valibot';
import type { TextChange } from '../text';
import { channel } from './channel';

export const LINE_ENDS = { LF: '\n', CRLF: '\r\n', CR: '\r' } as const;
export type LineEnd = keyof typeof LINE_ENDS;

/** A change to how a file is stored, which waits for the next save. What it leaves out stays as it is. */
export const ConversionSchema = v.object({
  charset: v.optional(v.string()),
  /** Whether UTF-8 starts with a byte-order mark. UTF-16 and UTF-32 always do. */
  mark: v.optional(v.boolean()),
  lineEnd: v.optional(v.picklist(['LF', 'CRLF', 'CR'])),
});
export type Conversion = v.InferOutput<typeof ConversionSchema>;

/** Characters in the text that the file's charset cannot store. */
export interface Lacking {
  readonly charset: string;
  /** The first few, each once. */
  readonly examples: readonly string[];
  readonly count: number;
  /** Whether a `\u` escape can stand for any of them. */
  readonly escapable: boolean;
}

/** What is known of a buffer's text once the typing pauses. */
export interface Survey {
  /** In order of use. */
  readonly charsets: readonly string[];
  readonly mark: boolean;
  readonly lineEnd: LineEnd | 'Mixed';
  readonly lacking: Lacking | undefined;
  /** Whether it was reopened in a charset that a build would not read it in. */
  readonly undeclared: boolean;
}

export interface BufferState extends Survey {
  /** Whether closing it would lose anything. */
  readonly dirty: boolean;
  /** Whether there is no such file, though it has a name. */
  readonly missing: boolean;
  /** Whether the file has changed on disk as well as here. */
  readonly conflict: boolean;
  /** Why the last save failed, and whether it was to the buffer's own file. */
  readonly failure: { readonly message: string; readonly inPlace: boolean } | undefined;
}

/** Something worked out from a buffer's text, which holds only until the next edit. */
export interface AtRevision {
  readonly path: string;
  /** The number of edits so far. */
  readonly revision: number;
}

export interface Edits extends AtRevision {
  readonly changes: readonly TextChange[];
}

/** The offsets of the characters that stand for bad bytes, and of those that cannot be stored. */
export interface Marks extends AtRevision {
  readonly bad: readonly number[];
  readonly lacking: readonly number[];
}

export interface OpenedBuffer extends Marks {
  readonly text: string;
  /** False for a file such as a style sheet, which is shown as plain text. */
  readonly isMarkup: boolean;
  readonly state: BufferState;
}

const path = v.string();
const Change = v.object({ offset: v.number(), length: v.number(), text: v.string() });

export const BUFFER_CHANNELS = {
  /** A new page's first request. It answers with the unsaved work that a crash or a kill interrupted. */
  'buffer:recover': channel('main', v.undefined()).answers<{ buffers: OpenedBuffer[]; problems: string[] }>(),
  /** If the file is known by another spelling of its path, the answer has that one. */
  'buffer:open': channel('main', path).answers<OpenedBuffer>(),
  'buffer:edit': channel('main', v.object({ path, changes: v.array(Change) })).answers(),
  /** Answers with where the text now is, or with nothing if it was not saved. */
  'buffer:save': channel('main', v.object({ path, as: v.boolean() })).answers<string | undefined>(),
  /** The page hears that a buffer is dirty a moment after the edit. This answer is never behind. */
  'buffer:unsaved': channel('main', v.undefined()).answers<string[]>(),
  /** Asks what to do with those that are unsaved, and answers with the ones to save, or nothing to cancel. */
  'buffer:ask-to-save': channel('main', v.array(path)).answers<string[] | undefined>(),
  /** Forgets it, saved or not. */
  'buffer:close': channel('main', path).answers(),

  /** The text on disk, during a conflict. */
  'buffer:theirs': channel('main', path).answers<string | undefined>(),
  'buffer:keep-mine': channel('main', path).answers(),
  'buffer:take-theirs': channel('main', path).answers<Edits>(),

  'buffer:charsets': channel('main', v.undefined()).answers<string[]>(),
  /** These two answer with nothing if the user thinks better of it. */
  'buffer:reopen': channel('main', v.object({ path, charset: v.string() })).answers<Edits | undefined>(),
  'buffer:convert': channel('main', v.object({ path, to: ConversionSchema })).answers<Edits | undefined>(),
  'buffer:escape': channel('main', path).answers<Edits>(),
};

export interface BufferEvents {
  'buffer:state': { readonly path: string; readonly state: BufferState };
  'buffer:marks': Marks;
  /** Brings a clean buffer up to date with the disk. */
  'buffer:reload': Edits;
}
