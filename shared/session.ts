// What is put back on restart. Every member has a default, so that a file from an older release still opens.
import * as v from 'valibot';

export const LayoutSchema = v.object({
  pane: v.optional(v.string(), 'files'),
  sidebar: v.optional(v.boolean(), true),
  preview: v.optional(v.boolean(), true),
  /** The panel under the editor, with Problems and Export. */
  panel: v.optional(v.boolean(), false),
  sidebarPixels: v.optional(v.number(), 256),
  panelPixels: v.optional(v.number(), 180),
  previewPercent: v.optional(v.number(), 42),
  /** Whether the halves of a split editor are one above the other, and the second one's share. */
  splitDown: v.optional(v.boolean(), false),
  splitPercent: v.optional(v.number(), 50),
  previewFormat: v.optional(v.string(), 'html'),
  previewZoom: v.optional(v.number(), 1),
  pdfZoom: v.optional(v.number(), 1),
});

const TabSchema = v.object({
  path: v.string(),
  line: v.optional(v.number(), 1),
  column: v.optional(v.number(), 1),
  /** The first line in view. */
  top: v.optional(v.number(), 1),
  /** Only in a split editor: the tab's half, and whether it is that half's front tab or the active tab of all. */
  half: v.optional(v.number()),
  front: v.optional(v.picklist(['shown', 'active'])),
});

/** One project's tabs. */
export const OpenTabsSchema = v.object({
  tabs: v.optional(v.array(TabSchema), []),
  active: v.optional(v.string()),
});

export type Layout = v.InferOutput<typeof LayoutSchema>;
export type Tab = v.InferOutput<typeof TabSchema>;
export type OpenTabs = v.InferOutput<typeof OpenTabsSchema>;
