import type { Destination } from '../../typeset/paper/model/line';
import type { Bookmark, Layout, LinkArea } from '../../typeset/paper/model/page';
import { linkRectangle, namedDestinations, view } from '../../typeset/paper/output/places';
import { urlString } from '../../typeset/paper/output/strings';
import type { PdfDocument } from './pdf-document';
import { type PdfDictionary, type PdfReference, pdfText, type PdfValue, Verbatim } from './pdf-objects';
import type { StructureTree } from './structure';

/** The annotation flag that PDF/A requires. A link has nothing to show in print. */
const PRINT = 4;
/** A screen reader needs only the start of a long link or heading, and PDF/A limits the length of strings. */
const LONGEST_TEXT = 1000;

/** Links, bookmarks, named destinations and page labels. */
export class Navigation {
  constructor(
    private readonly pdf: PdfDocument,
    private readonly layout: Layout,
    private readonly structure: StructureTree,
  ) {}

  /** Adds a page's link annotations, and returns the page's entries for them. */
  addLinks(page: PdfReference, links: readonly LinkArea[]): PdfDictionary {
    return links.length > 0 ? { Annots: links.map((link) => this.addLink(page, link)) } : {};
  }

  /** Adds the bookmarks and named destinations, and returns the catalog's entries for them and the pages. */
  finish(): PdfDictionary {
    const { file } = this.pdf;
    const { bookmarks, romanPages, isTwoSided } = this.layout;
    const named = namedDestinations(this.layout).map(([name, to]) => [name, this.destination(to)] as const);
    const entries = {
      Dests: file.add(Object.fromEntries(named)),
      PageLabels: { Nums: [...(romanPages > 0 ? [0, { S: 'r' }] : []), romanPages, { S: 'D' }] },
      PageLayout: isTwoSided ? 'TwoColumnRight' : undefined,
    };
    if (bookmarks.length === 0) return entries;
    const Outlines = file.reserve();
    file.define(Outlines, {
      Type: 'Outlines',
      ...this.addOutlineItems(bookmarks, Outlines),
      Count: bookmarks.length,
    });
    return { ...entries, Outlines, PageMode: 'UseOutlines' };
  }

  private addLink(page: PdfReference, link: LinkArea): PdfReference {
    const { target } = link;
    const annotation = this.pdf.file.reserve();
    this.pdf.file.define(annotation, {
      Type: 'Annot',
      Subtype: 'Link',
      Border: [0, 0, 0],
      F: PRINT,
      Contents: shortText(link.description.trim() || (typeof target === 'string' ? target : '…')),
      Rect: new Verbatim(linkRectangle(this.layout, link)),
      A: typeof target === 'string' ? { S: 'URI', URI: new Verbatim(urlString(target)) } : undefined,
      Dest: typeof target === 'string' ? undefined : this.destination(target),
      StructParent: this.structure.addAnnotation(link.element, page, annotation),
    });
    return annotation;
  }

  /** Adds one level of the outline, and returns the entries by which its parent finds it. */
  private addOutlineItems(bookmarks: readonly Bookmark[], parent: PdfReference): PdfDictionary {
    const { file } = this.pdf;
    const items = bookmarks.map((bookmark) => ({ ...bookmark, reference: file.reserve() }));
    items.forEach(({ title, destination, children, reference }, at) => {
      file.define(reference, {
        Title: shortText(title),
        Dest: this.destination(destination),
        Parent: parent,
        Prev: items[at - 1]?.reference,
        Next: items[at + 1]?.reference,
        // A negative count shows the item closed.
        ...(children.length > 0 && { ...this.addOutlineItems(children, reference), Count: -children.length }),
      });
    });
    return { First: items[0]?.reference, Last: items.at(-1)?.reference };
  }

  private destination(destination: Destination): PdfValue {
    return [this.pdf.page(destination.page), new Verbatim(view(this.layout, destination))];
  }
}

function shortText(text: string): Verbatim {
  return pdfText(text.length > LONGEST_TEXT ? Array.from(text).slice(0, LONGEST_TEXT).join('') : text);
}
