// The contents, the lists of captions and the index. Each is a field that Word can bring up to date. Only Word knows
// the pages, so what is written here leads to sections, and is right without that.
import { letterGroups } from '../../document/index-groups';
import type { CaptionList, IndexEntry } from '../../document/model';
import { plainText } from '../../document/plain-text';
import type { Inline } from '../../syntax/inline';
import type { CaptionType } from '../../syntax/paragraph';
import { captionText, listedCaptions } from '../../typeset/plain-forms';
import { documentTitle, numberedTitle } from '../web/titles';
import { type InlineWriter, plainRun } from './inlines';
import { fieldEdges, paragraph, setting, w } from './xml';

/** The names by which Word counts each type of caption. */
export const SEQUENCE_NAMES: Readonly<Record<CaptionType, string>> = {
  figure: 'Figure',
  table: 'Table',
  listing: 'Listing',
};

const CONTENTS_DEPTH = 2;

type Line = readonly [style: string, content: string];

/** Marked as generated, so that an importer can tell it from the text. */
function generated(instruction: string, lines: readonly Line[], title?: string): string {
  if (lines.length === 0) return '';
  const [start, end] = fieldEdges(instruction);
  const paragraphs = lines.map(([style, content], at) =>
    paragraph(style, (at === 0 ? start : '') + content + (at === lines.length - 1 ? end : '')),
  );
  const heading = title === undefined ? '' : paragraph('TOCHeading', plainRun(title));
  const gallery = w('sdtPr', {}, w('docPartObj', {}, setting('docPartGallery', 'Table of Contents')));
  return w('sdt', {}, gallery + w('sdtContent', {}, heading + paragraphs.join('')));
}

export function contents(inlines: InlineWriter): string {
  const { document } = inlines;
  const lines = document.sections
    .filter(({ depth }) => depth <= CONTENTS_DEPTH)
    .map((section): Line => [
      `TOC${section.depth}`,
      inlines.linkTo(section, numberedTitle(section, document)),
    ]);
  return generated(`TOC \\o "1-${CONTENTS_DEPTH}" \\h \\z`, lines, document.settings.get('contents'));
}

export function listOfCaptions(list: CaptionList, inlines: InlineWriter): string {
  const { document } = inlines;
  const lines = listedCaptions(document, list).map((each): Line => [
    'TableofFigures',
    inlines.linkTo(each, plainText(captionText(each), document)),
  ]);
  return generated(`TOC \\h \\z \\c "${SEQUENCE_NAMES[list.type]}"`, lines);
}

export function index(inlines: InlineWriter): string {
  const { document } = inlines;
  const { settings } = document;
  const pointersOf = ({ see }: IndexEntry): string[] =>
    see.map(
      ({ also, inlines }) =>
        `${settings.get(also ? 'index-see-also' : 'index-see')} ${plainText(inlines, document)}`,
    );
  function line(style: string, display: readonly Inline[], entry: IndexEntry | undefined): Line {
    const sections = [...new Set(entry?.places.map(({ section }) => section))];
    const places = sections.map((section) =>
      inlines.linkTo(
        section,
        section ? section.number || numberedTitle(section, document) : documentTitle(document),
      ),
    );
    const pointers = (entry ? pointersOf(entry) : []).map((pointer) => plainRun(pointer));
    return [style, [plainRun(plainText(display, document)), ...places, ...pointers].join(plainRun(', '))];
  }
  const lines = letterGroups(document).flatMap(({ heading, terms }): Line[] => [
    ['IndexHeading', plainRun(heading)],
    ...terms.flatMap(({ display, entry, subentries }) => [
      line('Index1', display, entry),
      ...subentries.map((sub) => line('Index2', sub.display, sub.entry)),
    ]),
  ]);
  // These stand outside the index, which Word writes afresh when it is updated.
  const fields = document.index.entries.flatMap((entry) =>
    pointersOf(entry).map((pointer) => inlines.indexField(entry, pointer)),
  );
  const pointers = fields.length > 0 ? paragraph('BodyText', fields.join('')) : '';
  return pointers + generated('INDEX \\h "A"', lines, settings.get('index'));
}
