import * as v from 'valibot';
import {
  type Change,
  type Completion,
  type Fold,
  FORMAT_ACTIONS,
  HEADING_LEVELS,
  type Hover,
  type IndexView,
  type ListingColours,
  type OutlineRow,
  type QuickFix,
  type ReferenceTarget,
  type SearchResults,
  type Stretch,
  SYMBOL_KINDS,
  type SymbolView,
} from '../language';
import type { Location } from '../text';
import { channel } from './channel';
import type { Problem } from './document';

/** An answer that is large and seldom changes. It has no `json` when the asker's `known` digest is still right. */
export interface Snapshot<Value> {
  readonly digest: string;
  readonly json?: string;
  /** Never set: it only carries the type. */
  readonly value?: Value;
}

export interface Prose {
  readonly language: string;
  readonly words: readonly (Stretch & { readonly text: string })[];
}

/** The words that the dictionary lacks, or why there is no dictionary to ask. */
export type Verdict = { readonly misspelt: readonly string[] } | { readonly refusal: string };

const text = v.string();
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const Selection = v.object({ path: text, start: count, end: count });
const Query = v.object({ text, matchCase: v.boolean(), wholeWord: v.boolean(), pattern: v.boolean() });
const NamedSymbol = v.object({ kind: v.picklist(SYMBOL_KINDS), name: text });
const Replacing = v.object({ text, keepCapitals: v.boolean(), proseOnly: v.boolean() });
const MatchPlace = v.object({ path: text, line: count, column: count });
const Formats = v.array(v.string());

export type NamedSymbol = v.InferOutput<typeof NamedSymbol>;
export type MatchPlace = v.InferOutput<typeof MatchPlace>;
export type Selection = v.InferOutput<typeof Selection>;

// An answer of `null` means "nothing there", since `undefined` means "out of date".
export const LANGUAGE_CHANNELS = {
  'language:complete': channel('compile', Selection).answers<Completion | null>(),
  'language:hover': channel('compile', Selection).answers<Hover | null>(),
  'language:definition': channel('compile', Selection).answers<{ from: Stretch; to: Location } | null>(),
  'language:symbol': channel('compile', Selection).answers<SymbolView | null>(),
  'language:rename': channel(
    'compile',
    v.object({ at: Selection, name: text, redirect: v.optional(v.boolean()) }),
  ).answers<Change>(),
  /** `file` is the path of the new file, as the `\include` will give it. */
  'language:extract': channel('compile', v.object({ at: Selection, file: text })).answers<Change>(),
  'language:listings': channel('compile', text).answers<ListingColours>(),
  'language:folds': channel('compile', text).answers<Fold[]>(),
  'language:fixes': channel('compile', v.object({ at: Selection, formats: Formats })).answers<QuickFix[]>(),
  'language:dropped': channel('background', Formats).answers<Problem[]>(),
  'language:targets': channel('compile', v.undefined()).answers<Snapshot<ReferenceTarget[]>>(),

  'format:apply': channel(
    'compile',
    v.object({ at: Selection, action: v.picklist(FORMAT_ACTIONS) }),
  ).answers<Change>(),
  /** With no title, the paragraph at the cursor becomes the heading. */
  'format:heading': channel(
    'compile',
    v.object({ at: Selection, level: v.picklist(HEADING_LEVELS), title: v.optional(text) }),
  ).answers<Change>(),
  'format:reference': channel(
    'compile',
    v.object({ at: Selection, keyword: text, ownText: v.boolean() }),
  ).answers<Change>(),
  'format:picture': channel(
    'compile',
    v.object({ at: Selection, path: text, description: text }),
  ).answers<Change>(),
  /** These answer with the path to write in `source`, once the picture is in or under its folder. */
  'picture:choose': channel('main', v.object({ source: text })).answers<string | undefined>(),
  'picture:adopt': channel('main', v.object({ source: text, path: text })).answers<string>(),
  'picture:save': channel(
    'main',
    v.object({ source: text, bytes: v.instance(Uint8Array) }),
  ).answers<string>(),

  /** Makes an empty source, given its path from `source`, for text to be extracted to. */
  'included:create': channel('main', v.object({ source: text, file: text })).answers(),

  'editor:clipboard': channel('main', v.picklist(['cut', 'copy', 'paste'])).answers(),

  'outline:rows': channel('compile', v.object({ known: text })).answers<Snapshot<OutlineRow[]>>(),
  'outline:section-at': channel('compile', Selection).answers<string | null>(),
  /** Where a section's heading is: at its keyword, if it has one. */
  'outline:locate': channel('compile', text).answers<Location>(),
  'outline:move': channel(
    'compile',
    v.object({ id: text, target: text, placement: v.picklist(['before', 'inside', 'after']) }),
  ).answers<Change>(),
  'outline:shift': channel(
    'compile',
    v.object({ id: text, direction: v.picklist(['promote', 'demote']) }),
  ).answers<Change>(),

  'index:view': channel('background', v.object({ known: text })).answers<Snapshot<IndexView>>(),
  'index:locate': channel('compile', v.object({ id: text, place: count })).answers<Location>(),
  'index:edit': channel(
    'compile',
    v.variant('action', [
      v.object({ action: v.picklist(['rename', 'addWording', 'addSee']), id: text, text }),
      v.object({ action: v.literal('merge'), id: text, others: v.array(text) }),
      v.object({ action: v.literal('remove'), id: text }),
      v.object({ action: v.literal('addAtCursor'), at: Selection, text }),
      v.object({ action: v.literal('addToSection'), section: text, text }),
    ]),
  ).answers<Change>(),

  'search:find': channel('background', v.object({ known: text, query: Query, replacing: Replacing })).answers<
    Snapshot<SearchResults>
  >(),
  'search:references': channel('compile', v.object({ known: text, symbol: NamedSymbol })).answers<
    Snapshot<SearchResults>
  >(),
  /** Replaces everywhere, or in one file, or only the match that starts at one place, or all but some. */
  'search:replace': channel(
    'background',
    v.object({
      query: Query,
      replacing: Replacing,
      path: v.optional(text),
      only: v.optional(MatchPlace),
      except: v.optional(v.array(MatchPlace)),
    }),
  ).answers<Change>(),

  /** The words of prose in a stretch, less those that the project accepts, and the document's language. */
  'spelling:words': channel('compile', Selection).answers<Prose>(),
  'dictionary:check': channel('main', v.object({ language: text, words: v.array(text) })).answers<Verdict>(),
  'dictionary:suggest': channel('main', v.object({ language: text, word: text })).answers<string[]>(),
};
