import type { Bookmark, Destination, Layout, LinkArea } from '../../typeset/paper/model';
import { linkRectangle, namedDestinations, view } from '../../typeset/paper/output/places';
import { textString, urlString } from '../../typeset/paper/output/strings';
import { type PdfFile, type PdfPage, referenceTo, Syntax } from './pdf-file';
import type { StructureTree } from './structure';

/** Links, bookmarks and named destinations. */
export class Navigation {
  private readonly references: readonly string[];

  constructor(
    private readonly file: PdfFile,
    private readonly layout: Layout,
    pages: readonly PdfPage[],
  ) {
    this.references = pages.map(({ dictionary }) => dictionary.toString());
  }

  addLinks({ dictionary }: PdfPage, links: readonly LinkArea[], structure: StructureTree): void {
    if (links.length === 0) return;
    const page = dictionary.toString();
    const annotations = links.map((link) => {
      const { target } = link;
      const object = this.file.reserve();
      const reference = referenceTo(object);
      const key = structure.addAnnotation(link.element, page, reference);
      const action =
        typeof target === 'string' ? `/A<</S/URI/URI${urlString(target)}>>` : `/Dest${this.place(target)}`;
      const rectangle = linkRectangle(this.layout, link);
      this.file.define(
        object,
        `<</Type/Annot/Subtype/Link/Border[0 0 0]/Rect${rectangle}${action}/StructParent ${key}>>`,
      );
      return reference;
    });
    Object.assign(dictionary.data, { Annots: new Syntax(`[${annotations.join(' ')}]`) });
  }

  addBookmarks(): void {
    const { bookmarks } = this.layout;
    if (bookmarks.length === 0) return;
    const root = this.file.reserve();
    this.file.define(
      root,
      `<</Type/Outlines${this.addOutline(bookmarks, referenceTo(root))}/Count ${bookmarks.length}>>`,
    );
    this.file.addToCatalog({ Outlines: new Syntax(referenceTo(root)), PageMode: 'UseOutlines' });
  }

  /** Writes one level, closed, and returns the entries by which its parent finds it. */
  private addOutline(bookmarks: readonly Bookmark[], parent: string): string {
    const items = bookmarks.map((bookmark) => ({ bookmark, object: this.file.reserve() }));
    const entry = (key: string, at: number): string => {
      const item = items[at];
      return item ? `/${key} ${referenceTo(item.object)}` : '';
    };
    items.forEach(({ bookmark: { title, destination, children }, object }, at) => {
      const family =
        children.length > 0
          ? `${this.addOutline(children, referenceTo(object))}/Count ${-children.length}`
          : '';
      const links = `/Parent ${parent}${entry('Prev', at - 1)}${entry('Next', at + 1)}${family}`;
      this.file.define(object, `<</Title${textString(title)}/Dest${this.place(destination)}${links}>>`);
    });
    return entry('First', 0) + entry('Last', items.length - 1);
  }

  addNamedDestinations(): void {
    const entries = namedDestinations(this.layout).map(
      ([name, destination]) => `/${name}${this.place(destination)}`,
    );
    this.file.addToCatalog({ Dests: this.file.addPacked(`<<${entries.join('')}>>`) });
  }

  private place(destination: Destination): string {
    return `[${this.references[destination.page]}${view(this.layout, destination)}]`;
  }
}
