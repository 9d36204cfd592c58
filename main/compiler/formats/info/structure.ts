import type { Reporter } from '../../diagnostics/diagnostic';
import type { Chunk } from '../../typeset/terminal/output';

/** Starts each node and table. */
export const SEPARATOR = '\x1f\n';
/** Info looks for exactly these words, so they are never translated. */
export const FOOTNOTES_HEADING = '   ---------- Footnotes ----------\n\n';
/** They mark nodes and tags wherever they stand, so no text may hold them. */
export const STRUCTURE_CHARACTERS = /[\0\x1f\x7f]/;

/** Stands for the asterisk of a real reference until `guardStructure` has told it from what the author typed. */
const REAL_STAR = '\x7f';

const MAY_LOOK_LIKE_STRUCTURE = /[*\x7f]|INFO-DIR/;
/** A real reference, or else a typed "*Note" that would be one or swallow one, within two lines and before any colon. */
const LIKE_A_REFERENCE = /\x7fNote [^:]*::|\*(?=note[ \t\n][^:\n]{0,999}(?:\n[^:\n]{0,999})?(?:\x7f|::))/gi;
const LIKE_A_MENU = /^(?=\* menu:)/gim;
/** install-info looks for these before the first node. */
export const LIKE_A_DIR_ENTRY = /^(?=INFO-DIR-SECTION|(?:START|END)-INFO-DIR-ENTRY)/gm;

export function referenceTo(name: string): string {
  return `${REAL_STAR}Note ${name}::`;
}

/**
 * Adds a space to any of the author's words that Info would take for a reference or a marker, and then gives
 * the real references their asterisks. Every chunk of a node must pass through this.
 */
export function guardStructure({ text, span }: Chunk, report: Reporter, likeAMarker = LIKE_A_MENU): Chunk {
  if (!MAY_LOOK_LIKE_STRUCTURE.test(text)) return { text, span };
  const safe = text
    .replace(LIKE_A_REFERENCE, (found) => (found === '*' ? '* ' : found))
    .replace(likeAMarker, ' ');
  if (safe.length !== text.length) {
    report.warn('changed-name', span, {
      message: 'Info would read this text as a reference, menu or directory entry, so a space was added',
      hint: 'Reword it so that it has no "*Note" before "::" or a reference, and no line starts with "* Menu:".',
    });
  }
  return { text: safe.replaceAll(REAL_STAR, '*'), span };
}
