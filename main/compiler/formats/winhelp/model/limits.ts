import type { Reporter } from '../../../diagnostics/diagnostic';
import type { Span } from '../../../source/source-file';
import type { HelpParagraph, HelpRun } from './model';

export const MAX_COLUMNS = 32;
/** For titles, keywords and the like: a B+ tree page must have room for two. */
const MAX_NAME_LENGTH = 1000;
/** A record counts its characters in 15 bits. The rest is left for a marker. */
const RECORD_ROOM = 30_000;
/** The most that a run's font change, hotspot and picture add, counted as characters. */
const RUN_COST = 4;

/** What a paragraph in a cell adds besides its runs and its marker. */
const CELL_PARAGRAPH_COST = { rule: 86, other: 6 };

function costOf(runs: readonly HelpRun[]): number {
  return runs.reduce((cost, { text }) => cost + text.length + RUN_COST, 0);
}

export function fitsOneRecord(runs: readonly HelpRun[]): boolean {
  return costOf(runs) <= RECORD_ROOM;
}

export function rowFitsOneRecord(paragraphs: readonly HelpParagraph[]): boolean {
  const costs = paragraphs.map(
    ({ runs, role, marker = '' }) =>
      costOf(runs) + marker.length + CELL_PARAGRAPH_COST[role === 'rule' ? role : 'other'],
  );
  return costs.reduce((sum, cost) => sum + cost, 0) <= RECORD_ROOM;
}

/** Cuts a paragraph into parts that each fit a record, after a space where there is one. */
export function splitToFit(runs: readonly HelpRun[]): HelpRun[][] {
  let part: HelpRun[] = [];
  const parts = [part];
  let room = RECORD_ROOM;
  for (const run of runs) {
    let text = run.shows ? '' : run.text;
    while (text.length + RUN_COST > room) {
      const most = Math.max(0, room - RUN_COST);
      const cut = text.slice(0, most).lastIndexOf(' ') + 1 || (part.length > 0 ? 0 : most);
      if (cut > 0) part.push({ ...run, text: text.slice(0, cut) });
      parts.push((part = []));
      text = text.slice(cut);
      room = RECORD_ROOM;
    }
    part.push({ ...run, text });
    room -= text.length + RUN_COST;
  }
  return parts;
}

/** `name`, cut short with a warning if it must be. `what` says what it is: "title". */
export function fitName(name: string, what: string, source: Span | undefined, report: Reporter): string {
  if (name.length <= MAX_NAME_LENGTH) return name;
  report.warn('changed-name', source, {
    message: `this ${what} is too long for WinHelp, so it is cut short`,
    hint: `Keep it to ${MAX_NAME_LENGTH} characters.`,
  });
  return `${name.slice(0, MAX_NAME_LENGTH - 1)}…`;
}
