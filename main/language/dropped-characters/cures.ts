import type { DirectiveKey } from '../../compiler/config/table';
import type { Document } from '../../compiler/document/model';
import type { Format } from '../../compiler/formats/registry';
import { unicodeEscape } from '../../compiler/source/characters';
import type { Span } from '../../compiler/source/source-file';
import { type Cure, type Edit, escapeText, insert, replace, replaceAround, textOf } from '../edits';
import { touches } from '../places';
import { lossesIn, titlesOf } from './losses';
import { asciiStandIn } from './stand-ins';

/** The ways to keep the first character at a place from being dropped. */
export function droppedCharacterCures(document: Document, formats: readonly Format[], at: Span): Cure[] {
  const [loss] = lossesIn(document, formats, (place) => place.file === at.file && touches(place, at));
  if (!loss) return [];
  const cures: Cure[] = [];
  if (loss.form !== 'elsewhere') {
    const standIn = asciiStandIn(loss.character);
    const escape = loss.form === 'escape' ? textOf(loss) : unicodeEscape(loss.character);
    const title = standIn ? `Fall back to “${standIn}”` : 'Give it a fallback';
    cures.push({ title, edits: [replaceAround(loss, `${escape}{`, escapeText(standIn ?? '?'), '}')] });
  }
  const choosable = loss.outputs.filter(({ charsetKey }) => charsetKey);
  const edits = switchToUtf8(
    document,
    choosable.flatMap(({ charsetKey }) => charsetKey ?? []),
  );
  if (edits) cures.push({ title: `Write ${titlesOf(choosable)} in UTF-8`, edits });
  return cures;
}

/** Absent when there is nothing to switch, or when the project's settings would overrule the sources. */
function switchToUtf8({ settings, files }: Document, keys: readonly DirectiveKey[]): Edit[] | undefined {
  const first = files[0]?.file;
  const uses = keys.flatMap((key) => settings.lastUse(key) ?? []);
  const values = uses.flatMap((use) => use.directive?.values[0] ?? []);
  if (!first || keys.length === 0 || values.length < uses.length) return undefined;
  const lines = keys.filter((key) => !settings.lastUse(key)).map((key) => `\\cfg{${key}}{UTF-8}\n`);
  return [
    ...values.map((value) => replace(value, 'UTF-8')),
    ...(lines.length > 0 ? [insert(first, 0, `${lines.join('')}\n`)] : []),
  ];
}
