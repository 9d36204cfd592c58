import type { Element } from '../../typeset/paper/model';
import { textString } from '../../typeset/paper/output/strings';
import { type PdfFile, type PdfObject, type PdfPage, referenceTo, Syntax } from './pdf-file';

interface Parent {
  readonly reference: string;
  /** Each with a space after it. */
  kids: string;
}

interface Node extends Parent {
  readonly id: number;
  readonly parent: Parent;
  /** The page that it starts on. */
  readonly page: string;
}

const ATTRIBUTES: Readonly<Record<string, string>> = { TH: '/A<</O/Table/Scope/Column>>' };

/** The tree of headings, paragraphs, lists and links that makes a PDF tagged. It grows in reading order. */
export class StructureTree {
  private readonly root: PdfObject;
  private readonly top: Parent;
  /** Those with content on this page, and those that had some on the last and may yet have more. */
  private nodes = new Map<Element, Node>();
  private earlier = new Map<Element, Node>();
  /** What each page's content and each annotation belongs to, by key. */
  private readonly parents: string[] = [];

  constructor(private readonly file: PdfFile) {
    this.root = file.hold({});
    this.top = { reference: this.root.toString(), kids: '' };
  }

  /** `elements` has the owner of each marked-content identifier on the page. */
  addPage({ dictionary }: PdfPage, elements: readonly Element[]): void {
    const page = dictionary.toString();
    if (elements.length > 0) this.turnPage();
    const owners = elements.map((element, id) => {
      const node = this.nodeOf(element, page);
      node.kids += node.page === page ? `${id} ` : `<</Type/MCR/Pg ${page}/MCID ${id}>> `;
      return node.reference;
    });
    Object.assign(dictionary.data, { StructParents: this.parents.push(`[${owners.join(' ')}]`) - 1 });
  }

  /** Returns the annotation's key in the parent tree. */
  addAnnotation(element: Element, page: string, annotation: string): number {
    const node = this.nodeOf(element, page);
    node.kids += `<</Type/OBJR${node.page === page ? '' : `/Pg ${page}`}/Obj ${annotation}>> `;
    return this.parents.push(node.reference) - 1;
  }

  finish(): void {
    const { file, root, parents } = this;
    this.turnPage();
    this.turnPage();
    const numbers = `<</Nums[${parents.map((each, key) => `${key} ${each}`).join(' ')}]>>`;
    root.data = {
      Type: 'StructTreeRoot',
      K: new Syntax(`[${this.top.kids}]`),
      ParentTree: file.addPacked(numbers),
      ParentTreeNextKey: parents.length,
      RoleMap: { Title: 'P' },
    };
    file.addToCatalog({ StructTreeRoot: root, MarkInfo: file.hold({ Marked: true }) });
  }

  /** An element that has stayed off a whole page is complete, so it is written and forgotten. */
  private turnPage(): void {
    this.earlier.forEach(({ id, parent, page, kids }, element) => {
      if (this.nodes.has(element)) return;
      const { role, description } = element;
      const extra = description === undefined ? (ATTRIBUTES[role] ?? '') : `/Alt${textString(description)}`;
      this.file.define(id, `<</S/${role}/P ${parent.reference}/Pg ${page}/K[${kids}]${extra}>>`);
    });
    this.earlier = this.nodes;
    this.nodes = new Map();
  }

  private nodeOf(element: Element, page: string): Node {
    let node = this.nodes.get(element);
    if (node) return node;
    const parent = element.parent ? this.nodeOf(element.parent, page) : this.top;
    node = this.earlier.get(element);
    if (!node) {
      const id = this.file.reserve();
      node = { id, reference: referenceTo(id), parent, page, kids: '' };
      parent.kids += `${node.reference} `;
    }
    this.nodes.set(element, node);
    return node;
  }
}
