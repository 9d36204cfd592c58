import type { Request } from '../../../shared/ipc/contract';
import type { Document } from '../../compiler/document/model';
import { type Edit, Refusal } from '../../language/edits';
import {
  addEntry,
  addSee,
  addWording,
  deleteEntry,
  mergeEntries,
  renameEntry,
} from '../../language/index/entries';
import { entryWithId, indexView } from '../../language/index/view';
import { sectionWithId } from '../../language/outline/outline';
import { locationOf } from '../live/compiled';
import { changeFrom, placeOf, snapshotOf } from './crossing';
import type { FeatureHandlers } from './handler';

function editIndex(document: Document, request: Request<'index:edit'>): Edit[] {
  if (request.action === 'addAtCursor') {
    const place = placeOf(document, request.at);
    return addEntry(place.document, place.span, request.text);
  }
  if (request.action === 'addToSection') {
    const { file, start } = sectionWithId(document, request.section);
    return addEntry(document, { file, start, end: start }, request.text);
  }
  const entry = entryWithId(document, request.id);
  switch (request.action) {
    case 'rename':
      return renameEntry(document, entry, request.text);
    case 'addWording':
      return addWording(document, entry, request.text);
    case 'addSee':
      return addSee(document, entry, request.text);
    case 'merge':
      return mergeEntries(
        document,
        request.others.map((id) => entryWithId(document, id)),
        entry,
      );
    case 'remove':
      return deleteEntry(document, entry);
  }
}

export const INDEX_HANDLERS: FeatureHandlers<'index'> = {
  'index:view': ({ known }, { document }) => snapshotOf(indexView(document), known),
  'index:locate': ({ id, place }, { document }) => {
    const { places, see } = entryWithId(document, id);
    const span = places[place]?.term.tag ?? see[place - places.length];
    if (!span) throw new Refusal('That place is no longer in the index.');
    return locationOf(span);
  },
  'index:edit': (request, { document }) => changeFrom(() => editIndex(document, request)),
};
