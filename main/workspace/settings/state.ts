import * as v from 'valibot';
import { LayoutSchema, OpenTabsSchema } from '../../../shared/session';

const paths = v.optional(v.array(v.string()), []);

const VisitSchema = v.object({
  /** A project file, or loose files in order. */
  paths,
  /** For loose files: what the project file would hold, if it were saved in `folder`. */
  draft: v.optional(v.object({ folder: v.string(), text: v.string() })),
  current: v.optional(v.number(), 0),
  /** The name of the edition that is shown. */
  edition: v.optional(v.string()),
  session: v.optional(OpenTabsSchema, {}),
  /** The files outside its folder that the user has let it read, and the folders that it may write to. */
  reads: paths,
  writes: paths,
  exportFolder: v.optional(v.string()),
});

const BoundsSchema = v.object({
  x: v.number(),
  y: v.number(),
  width: v.number(),
  height: v.number(),
  maximized: v.boolean(),
});

const WindowSchema = v.object({
  /** Named in the journal records of its unsaved work. */
  id: v.string(),
  /** Those of its visit. Empty if it had nothing open. */
  paths,
  bounds: v.optional(BoundsSchema),
  layout: v.optional(LayoutSchema, {}),
});

/** What the app remembers between runs, apart from preferences. */
export const StateSchema = v.object({
  /** The windows to restore, the frontmost first. Read it through `storedWindows`. */
  windows: v.optional(v.array(WindowSchema)),
  /** The bounds and layout that were last used, which a new window takes. */
  window: v.optional(BoundsSchema),
  layout: v.optional(LayoutSchema, {}),
  /** The latest first. */
  visits: v.optional(v.array(VisitSchema), []),
  /** Only in files that have no `windows`: whether the first of `visits` was still open. */
  reopen: v.optional(v.boolean(), false),
});

/** What is remembered of one project. */
export type Visit = v.InferOutput<typeof VisitSchema>;
export type State = v.InferOutput<typeof StateSchema>;

export const newVisit = (paths: readonly string[]): Visit => v.parse(VisitSchema, { paths });

export type Bounds = v.InferOutput<typeof BoundsSchema>;
export type StoredWindow = v.InferOutput<typeof WindowSchema>;

/** A file from before there were several windows describes one. */
export function storedWindows({ windows, window, layout, visits, reopen }: State): StoredWindow[] {
  return windows ?? [{ id: 'first', paths: reopen ? (visits[0]?.paths ?? []) : [], bounds: window, layout }];
}
