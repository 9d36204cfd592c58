import { demote, promote } from '../../language/outline/levels';
import { moveSection } from '../../language/outline/move';
import { hiddenHeadings, sectionIds, sectionWithId, wholeOutline } from '../../language/outline/outline';
import { sectionAt } from '../../language/places';
import { locationOf } from '../live/compiled';
import { changeFrom, findPlace, snapshotOf } from './crossing';
import type { FeatureHandlers } from './handler';

export const OUTLINE_HANDLERS: FeatureHandlers<'outline'> = {
  'outline:rows': ({ known }, { document }) => snapshotOf(wholeOutline(document), known),
  'outline:section-at': (at, { document }) => {
    const place = findPlace(document, at);
    const section = place && sectionAt(document, place.span);
    return (section && sectionIds(document)[document.sections.indexOf(section)]) ?? null;
  },
  'outline:locate': (id, { document }) => {
    const { heading } =
      hiddenHeadings(document).find((hidden) => hidden.id === id) ?? sectionWithId(document, id);
    const { file, start } = heading.keyword ?? heading;
    return locationOf({ file, start, end: start });
  },
  'outline:move': ({ id, target, placement }, { document }) =>
    changeFrom(() =>
      moveSection(document, sectionWithId(document, id), sectionWithId(document, target), placement),
    ),
  'outline:shift': ({ id, direction }, { document }) =>
    changeFrom(() => ({ promote, demote })[direction](document, sectionWithId(document, id))),
};
