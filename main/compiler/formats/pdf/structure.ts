import type { Layout, StructureElement } from '../../typeset/paper/model/page';
import { linkRectangle } from '../../typeset/paper/output/places';
import type { PdfFile } from './pdf-file';
import { type PdfDictionary, type PdfReference, pdfText, type PdfValue, Verbatim } from './pdf-objects';

interface TreeNode {
  readonly reference: PdfReference;
  readonly kids: PdfValue[];
}

interface ElementNode extends TreeNode {
  readonly parent: TreeNode;
  /** The page that it starts on. */
  readonly page: PdfReference;
}

/** The tree of headings, paragraphs, lists and links that makes a PDF tagged. It grows in reading order. */
export class StructureTree {
  private readonly root: TreeNode;
  private readonly nodes = new Map<StructureElement, ElementNode>();
  /** The parent tree: the elements that own each page's content, and each annotation, by key. */
  private readonly parents: PdfValue[] = [];

  constructor(
    private readonly file: PdfFile,
    private readonly layout: Layout,
  ) {
    this.root = { reference: file.reserve(), kids: [] };
  }

  /** `owners` has the element of each marked-content identifier. Returns the page's key in the parent tree. */
  addPage(page: PdfReference, owners: readonly StructureElement[]): number {
    const references = owners.map((element, id) => {
      const node = this.nodeOf(element, page);
      node.kids.push(node.page === page ? id : { Type: 'MCR', Pg: page, MCID: id });
      return node.reference;
    });
    return this.parents.push(references) - 1;
  }

  /** Returns the annotation's key in the parent tree. */
  addAnnotation(element: StructureElement, page: PdfReference, annotation: PdfReference): number {
    const node = this.nodeOf(element, page);
    node.kids.push({ Type: 'OBJR', Pg: node.page === page ? undefined : page, Obj: annotation });
    return this.parents.push(node.reference) - 1;
  }

  /** Writes the tree, and returns the catalog's entries for it. */
  finish(): PdfDictionary {
    const { file, root, parents } = this;
    const identified: PdfValue[] = [];
    this.nodes.forEach(({ reference, parent, page, kids }, element) => {
      const { role, description } = element;
      const Alt = description === undefined ? undefined : pdfText(description);
      // PDF/UA wants each note to have an identifier. The name tree needs them in the order of their text.
      const ID =
        role === 'Note' ? pdfText(`note-${String(identified.length / 2).padStart(8, '0')}`) : undefined;
      if (ID) identified.push(ID, reference);
      const A = this.attributesOf(element);
      file.define(reference, {
        S: role,
        P: parent.reference,
        Pg: page,
        K: kids.length === 1 ? kids[0] : kids,
        A,
        Alt,
        ID,
      });
    });
    file.define(root.reference, {
      Type: 'StructTreeRoot',
      K: root.kids,
      ParentTree: file.add({ Nums: parents.flatMap((owner, key) => [key, owner]) }),
      ParentTreeNextKey: parents.length,
      IDTree: identified.length > 0 ? file.add({ Names: identified }) : undefined,
      RoleMap: { Title: 'P' },
    });
    return { StructTreeRoot: root.reference, MarkInfo: { Marked: true } };
  }

  private attributesOf({ role, numbering, bounds }: StructureElement): PdfDictionary | undefined {
    if (role === 'TH') return { O: 'Table', Scope: 'Column' };
    if (numbering) return { O: 'List', ListNumbering: numbering };
    return bounds && { O: 'Layout', BBox: new Verbatim(linkRectangle(this.layout, bounds)) };
  }

  private nodeOf(element: StructureElement, page: PdfReference): ElementNode {
    const known = this.nodes.get(element);
    if (known) return known;
    const parent = element.parent ? this.nodeOf(element.parent, page) : this.root;
    const node = { reference: this.file.reserve(), kids: [], parent, page };
    parent.kids.push(node.reference);
    this.nodes.set(element, node);
    return node;
  }
}
