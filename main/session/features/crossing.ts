// Converts between the compiler's spans and the plain data that crosses to the renderer.
import { createHash } from 'node:crypto';
import type { Selection, Snapshot } from '../../../shared/ipc/language';
import type { Change, FileEdit } from '../../../shared/language';
import type { Document } from '../../compiler/document/model';
import type { Span } from '../../compiler/source/source-file';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import { type Edit, Refusal } from '../../language/edits';
import { variantShowing } from '../../language/variants';

export interface Place {
  readonly document: Document;
  readonly parsed: ParsedFile;
  readonly span: Span;
}

/** Absent for a file that is not being compiled, as happens for a moment when the tab changes. */
export function findPlace(document: Document, { path, start, end }: Selection): Place | undefined {
  const parsed = document.files.find(({ file }) => file.name === path);
  const within = (offset: number): number => Math.min(offset, parsed?.file.text.length ?? 0);
  return (
    parsed && {
      document,
      parsed,
      span: { file: parsed.file, start: within(start), end: within(Math.max(start, end)) },
    }
  );
}

/** The same, but text that a condition hides is found in a variant that shows it, so that it can be worked on. */
export function findShownPlace(document: Document, selection: Selection): Place | undefined {
  return findPlace(variantShowing(document, selection.path, selection.start), selection);
}

export function placeOf(document: Document, selection: Selection): Place {
  const place = findShownPlace(document, selection);
  if (!place) throw new Refusal('This file is not part of the document.');
  return place;
}

export function fileEdits(edits: readonly Edit[]): FileEdit[] {
  return edits.map(({ file, start, end, text, select }) => ({ path: file.name, start, end, text, select }));
}

export function orRefusal<T>(attempt: () => T): T | { refusal: string } {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}

export function changeFrom(makeEdits: () => readonly Edit[]): Change {
  return orRefusal(() => ({ edits: fileEdits(makeEdits()) }));
}

/** One string crosses the processes far faster than thousands of objects. */
export function snapshotOf<Value>(value: Value, known = ''): Snapshot<Value> {
  const json = JSON.stringify(value);
  const digest = createHash('sha1').update(json).digest('base64');
  return digest === known ? { digest } : { digest, json };
}
