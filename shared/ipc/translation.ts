import * as v from 'valibot';
import type { Change } from '../language';
import type { Location } from '../text';
import type { Edits } from './buffers';
import { channel } from './channel';
import type { Snapshot } from './language';

export type TranslationStatus = 'translated' | 'stale' | 'missing';

/** One message of the project, with what a catalogue has for it. */
export interface TranslationRow {
  readonly original: string;
  readonly translation: string;
  readonly status: TranslationStatus;
  /** What a stale translation was made for. */
  readonly previous?: string | undefined;
  /** What it is and where: "paragraph, in: Filling". */
  readonly context: string;
  readonly source: Location & { readonly offset: number };
  readonly fault?: string | undefined;
}

export interface TranslationView {
  readonly language?: string | undefined;
  readonly direction: 'ltr' | 'rtl';
  readonly rows: readonly TranslationRow[];
  /** Set when the catalogue cannot be read whole. It is then not changed. */
  readonly damage?: { readonly message: string; readonly location: Location | undefined } | undefined;
}

const path = v.string();
const Translated = v.object({ path, original: v.string(), translation: v.string() });

/** A `path` is that of a catalogue that is open in the editor. */
export const TRANSLATION_CHANNELS = {
  /** The name, within the project's folder, of a language's catalogue. The window may then open it. */
  'catalogue:name': channel('main', v.pipe(v.string(), v.regex(/^[A-Za-z\d-]{2,35}$/))).answers<string>(),
  'translation:view': channel('background', v.object({ path, known: v.string() })).answers<
    Snapshot<TranslationView>
  >(),
  /** Also marks the translation as up to date. */
  'translation:set': channel('background', Translated).answers<Change>(),
  /** The same, or nothing if the file lacks the entry. It waits for no thread, so typing is journalled at once. */
  'catalogue:set': channel('main', Translated).answers<Edits | undefined>(),
  'translation:update': channel('background', path).answers<Change>(),
};
