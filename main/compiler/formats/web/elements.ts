/** The markup that is the same in every version of HTML, and that Halibut's pages therefore use too. */
import type { Table, TableRow } from '../../document/model';
import type { Image } from '../../syntax/inline';

export const LIST_TAGS = { bullet: 'ul', number: 'ol', description: 'dl' } as const;
export const ITEM_TAGS = { bullet: 'li', number: 'li', term: 'dt', definition: 'dd' } as const;

/** What HTML calls each alignment. Left is the default, which follows the direction of the text. */
export const ALIGNMENTS = { left: undefined, centre: 'center', right: 'right' } as const;

/** The attribute that keeps a picture to its share of the line, if it was given one. */
export function shareStyle({ width }: Image): string {
  return width?.unit === '%' ? ` style="width: ${width.amount}%"` : '';
}

/** A table's leading header rows in a `thead`, and the rest in a `tbody`. A table of only headers is all body. */
export function rowGroups({ rows }: Table, writeRow: (row: TableRow) => string): string {
  const firstOfBody = rows.findIndex((row) => !row.header);
  const written = rows.map(writeRow);
  const head = written.splice(0, Math.max(firstOfBody, 0)).join('');
  return `${head && `<thead>\n${head}</thead>\n`}<tbody>\n${written.join('')}</tbody>\n`;
}
