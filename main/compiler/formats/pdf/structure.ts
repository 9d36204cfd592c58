import type { StructureElement } from '../../typeset/paper/model/page';
import type { PdfFile } from './pdf-file';
import { type PdfDictionary, type PdfReference, pdfText, type PdfValue } from './pdf-objects';

interface TreeNode {
  readonly reference: PdfReference;
  readonly kids: PdfValue[];
}

interface ElementNode extends TreeNode {
  readonly parent: TreeNode;
  /** The page that it starts on. */
  readonly page: PdfReference;
}

const ATTRIBUTES: Readonly<Record<string, PdfDictionary>> = { TH: { O: 'Table', Scope: 'Column' } };

/** The tree of headings, paragraphs, lists and links that makes a PDF tagged. It grows in reading order. */
export class StructureTree {
  private readonly root: TreeNode;
  private readonly nodes = new Map<StructureElement, ElementNode>();
  /** The parent tree: the elements that own each page's content, and each annotation, by key. */
  private readonly parents: PdfValue[] = [];

  constructor(private readonly file: PdfFile) {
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
    this.nodes.forEach(({ reference, parent, page, kids }, { role, description }) => {
      const Alt = description === undefined ? undefined : pdfText(description);
      file.define(reference, { S: role, P: parent.reference, Pg: page, K: kids, A: ATTRIBUTES[role], Alt });
    });
    file.define(root.reference, {
      Type: 'StructTreeRoot',
      K: root.kids,
      ParentTree: file.add({ Nums: parents.flatMap((owner, key) => [key, owner]) }),
      ParentTreeNextKey: parents.length,
      RoleMap: { Title: 'P' },
    });
    return { StructTreeRoot: root.reference, MarkInfo: { Marked: true } };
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
