import type { Document, Target } from '../../document/model';
import { w } from './xml';

/** Word's limit is 40. The rest is for a number that tells two apart. */
const LONGEST_STEM = 32;

/** Names what references lead to after its keyword, so that an import of the file gives the same keywords. */
export class Bookmarks {
  private readonly marks = new Map<Target['node'], { id: number; name: string }>();
  private readonly taken = new Set<string>();

  constructor({ keywords, sections }: Document) {
    for (const [keyword, { node }] of keywords) this.add(node, keyword);
    for (const section of sections) if (!this.marks.has(section)) this.add(section, '');
  }

  nameOf(node: Target['node']): string | undefined {
    return this.marks.get(node)?.name;
  }

  around(node: Target['node'], content: string): string {
    const mark = this.marks.get(node);
    return mark ? w('bookmarkStart', mark) + content + w('bookmarkEnd', { id: mark.id }) : content;
  }

  private add(node: Target['node'], keyword: string): void {
    const id = this.marks.size;
    const stem = keyword
      .replace(/[^\p{L}\p{N}]/gu, '_')
      .replace(/[\u{10000}-\u{10ffff}]/gu, '_')
      .slice(0, LONGEST_STEM);
    // A name that starts with an underscore is hidden from the reader.
    const wanted = /^\p{L}/u.test(stem) ? stem : `_Ref${id}`;
    let name = wanted;
    for (let copy = id; this.taken.has(name.toLowerCase()); copy++) name = `${wanted}_${copy}`;
    this.taken.add(name.toLowerCase());
    this.marks.set(node, { id, name });
  }
}
