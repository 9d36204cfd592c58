import { isFormat } from '../../compiler/formats/registry';
import { complete } from '../../language/completion/complete';
import { droppedCharacters } from '../../language/dropped-characters/losses';
import { foldingRanges } from '../../language/folding';
import { formatSelection } from '../../language/formatting/format';
import { insertReference } from '../../language/formatting/inline';
import { insertPicture } from '../../language/formatting/paragraphs';
import { hover } from '../../language/hover';
import { quickFixes } from '../../language/quick-fixes';
import { rename } from '../../language/rename';
import { findDefinition, symbolAt } from '../../language/symbols';
import { referenceTargets } from '../../language/targets';
import { locationOf, problemOf } from '../live/compiled';
import { changeFrom, fileEdits, findPlace, placeOf, snapshotOf } from './crossing';
import type { FeatureHandlers } from './handler';

export const WRITING_HANDLERS: FeatureHandlers<'language' | 'format'> = {
  'language:complete': (at, { document }) => {
    const place = findPlace(document, at);
    return (place && complete(document, place.span)) ?? null;
  },
  'language:hover': (at, { document }) => {
    const place = findPlace(document, at);
    return (place && hover(document, place.span)) ?? null;
  },
  'language:definition': (at, { document }) => {
    const place = findPlace(document, at);
    const use = place && symbolAt(document, place.span);
    const definition = use && findDefinition(document, use);
    return definition ? { from: { start: use.start, end: use.end }, to: locationOf(definition) } : null;
  },
  'language:symbol': (at, { document }) => {
    const place = findPlace(document, at);
    const symbol = place && symbolAt(document, place.span);
    return symbol ? { kind: symbol.kind, name: symbol.name, start: symbol.start, end: symbol.end } : null;
  },
  'language:rename': ({ at, name }, compiled) =>
    changeFrom(() => {
      const { document } = compiled;
      const others = compiled.others().map((other) => other.document);
      return rename(document, placeOf(document, at).span, name, others);
    }),
  'language:folds': (path, { document }) =>
    document.files.filter(({ file }) => file.name === path).flatMap(foldingRanges),
  'language:fixes': ({ at, formats }, { document, diagnostics }) => {
    const place = findPlace(document, at);
    const cures = place ? quickFixes(document, diagnostics, formats.filter(isFormat), place.span) : [];
    return cures.map(({ title, edits }) => ({ title, edits: fileEdits(edits) }));
  },
  'language:dropped': (formats, { document }) =>
    droppedCharacters(document, formats.filter(isFormat)).map(problemOf),
  'language:targets': (_, { document }) => snapshotOf(referenceTargets(document)),

  'format:apply': ({ at, action }, { document }) =>
    changeFrom(() => formatSelection(document, placeOf(document, at).span, action)),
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
