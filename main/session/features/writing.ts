import { readdirSync } from 'node:fs';
import { ROLE_STYLES } from '../../compiler/code/roles';
import type { Document } from '../../compiler/document/model';
import { isFormat } from '../../compiler/formats/registry';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import { complete } from '../../language/completion/complete';
import type { ListFolder } from '../../language/completion/files';
import { droppedCharacters } from '../../language/dropped-characters/losses';
import { extractToFile } from '../../language/extract';
import { foldingRanges } from '../../language/folding';
import { formatSelection } from '../../language/formatting/format';
import { insertHeading, makeHeading } from '../../language/formatting/headings';
import { insertReference } from '../../language/formatting/inline';
import { insertPicture } from '../../language/formatting/paragraphs';
import { hover } from '../../language/hover';
import { listingColours } from '../../language/listing-colours';
import { nameOfPath } from '../../language/paths';
import { quickFixes } from '../../language/quick-fixes';
import { headingsWith, isPublished } from '../../language/redirects';
import { rename } from '../../language/rename';
import { editionsSetting, linkAt, symbolAt } from '../../language/symbols';
import { referenceTargets } from '../../language/targets';
import { isWithinAny } from '../../workspace/project/names';
import { locationOf, problemOf } from '../live/compiled';
import type { Plan } from '../live/plan';
import { changeFrom, fileEdits, findPlace, findShownPlace, placeOf, snapshotOf } from './crossing';
import type { FeatureHandlers } from './handler';

const parsedAt = (document: Document, path: string): ParsedFile | undefined =>
  (findPlace(document, { path, start: 0, end: 0 }) ?? findShownPlace(document, { path, start: 0, end: 0 }))
    ?.parsed;

function folderLister({ readable }: Plan): ListFolder {
  return (folder) => {
    try {
      const entries = isWithinAny(readable, folder) ? readdirSync(folder, { withFileTypes: true }) : [];
      return entries.map((entry) => (entry.isDirectory() ? `${entry.name}/` : entry.name));
    } catch {
      return [];
    }
  };
}

export const WRITING_HANDLERS: FeatureHandlers<'language' | 'format'> = {
  'language:complete': (at, { document, plan }) => {
    const place = findShownPlace(document, at);
    return (place && complete(place.document, place.span, folderLister(plan))) ?? null;
  },
  'language:hover': (at, { document, plan }) => {
    const place = findShownPlace(document, at);
    return (place && hover(place.document, place.span, plan.editions)) ?? null;
  },
  'language:definition': (at, { document }) => {
    const place = findShownPlace(document, at);
    const link = place && linkAt(place.document, place.span);
    return link ? { from: { start: link.from.start, end: link.from.end }, to: locationOf(link.to) } : null;
  },
  'language:symbol': (at, { document, plan }) => {
    const place = findShownPlace(document, at);
    const symbol = place && symbolAt(place.document, place.span);
    if (!symbol) return null;
    const { kind, name, start, end } = symbol;
    const isSection = kind === 'keyword' && headingsWith(place.document.files, name).length > 0;
    const editions = editionsSetting(plan.editions ?? [], kind, name).map((edition) => edition.name);
    return { kind, name, start, end, editions, redirect: isSection ? isPublished(document) : undefined };
  },
  'language:rename': ({ at, name, redirect }, compiled) =>
    changeFrom(() => {
      const { document, span } = placeOf(compiled.document, at);
      const others = compiled.others().map((other) => other.document);
      return rename(document, span, name, { others, editions: compiled.plan.editions, redirect });
    }),
  'language:extract': ({ at, file }, compiled) =>
    changeFrom(() => {
      const { document, span } = placeOf(compiled.document, at);
      return extractToFile(document, span, nameOfPath(file, at.path));
    }),
  'language:folds': (path, { document }) => {
    const parsed = parsedAt(document, path);
    return parsed ? foldingRanges(parsed) : [];
  },
  'language:listings': async (path, { document }) => {
    const parsed = parsedAt(document, path);
    return { stretches: parsed ? await listingColours(parsed) : [], palette: ROLE_STYLES };
  },
  'language:fixes': ({ at, formats }, { document, diagnostics }) => {
    const place = findPlace(document, at);
    const cures = place ? quickFixes(document, diagnostics, formats.filter(isFormat), place.span) : [];
    return cures.map(({ title, edits }) => ({ title, edits: fileEdits(edits) }));
  },
  'language:dropped': (formats, { document }) =>
    droppedCharacters(document, formats.filter(isFormat)).map(problemOf),
  'language:targets': (_, { document }) => snapshotOf(referenceTargets(document)),

  'format:apply': ({ at, action }, compiled) =>
    changeFrom(() => {
      const { document, span } = placeOf(compiled.document, at);
      return formatSelection(document, span, action);
    }),
  'format:heading': ({ at, level, title }, compiled) =>
    changeFrom(() => {
      const { document, span } = placeOf(compiled.document, at);
      return title === undefined
        ? makeHeading(document, span, level)
        : insertHeading(document, span, level, title);
    }),
  'format:reference': ({ at, keyword, ownText }, { document }) =>
    changeFrom(() => {
      const { parsed, span } = placeOf(document, at);
      return insertReference(parsed, span, keyword, ownText);
    }),
  'format:picture': ({ at, path, description }, { document }) =>
    changeFrom(() => {
      const { parsed, span } = placeOf(document, at);
      return insertPicture(parsed, span, path, description);
    }),
};
