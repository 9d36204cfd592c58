import type { Destination } from '../../typeset/paper/model/line';
import type { Bookmark, Layout, LinkArea } from '../../typeset/paper/model/page';
import { linkRectangle, namedDestinations, view } from '../../typeset/paper/output/places';
import { textString, urlString } from '../../typeset/paper/output/strings';

function place(layout: Layout, destination: Destination): string {
  return `/Page ${destination.page + 1}/View[${view(layout, destination)}]`;
}

/** The title, authors, page labels, language, bookmarks and named destinations, for a program that turns the file into PDF. */
export function documentMarks(layout: Layout): string {
  const { title, authors, language, bookmarks, romanPages } = layout;
  const outline = ({ title: text, destination, children }: Bookmark): string =>
    `[/Title${textString(text)}\n${place(layout, destination)}/Count ${-children.length}/OUT pdfmark\n${children.map(outline).join('')}`;
  return [
    title ? `[/Title${textString(title)}/DOCINFO pdfmark\n` : '',
    authors.length > 0 ? `[/Author${textString(authors.join(', '))}/DOCINFO pdfmark\n` : '',
    romanPages > 0 ? `[{Catalog}<</PageLabels<</Nums[0<</S/r>>${romanPages}<</S/D>>]>>>>/PUT pdfmark\n` : '',
    language ? `[{Catalog}<</Lang${textString(language)}>>/PUT pdfmark\n` : '',
    bookmarks.length > 0 ? '[/PageMode/UseOutlines/DOCVIEW pdfmark\n' : '',
    ...bookmarks.map(outline),
    ...namedDestinations(layout).map(
      ([name, destination]) => `[/Dest/${name}${place(layout, destination)}/DEST pdfmark\n`,
    ),
  ].join('');
}

export function linkMark(layout: Layout, link: LinkArea): string {
  const { target } = link;
  const action =
    typeof target === 'string' ? `/Action<</Subtype/URI/URI\n${urlString(target)}>>` : place(layout, target);
  return `[/Rect${linkRectangle(layout, link)}${action}/Border[0 0 0]/Subtype/Link/ANN pdfmark\n`;
}
