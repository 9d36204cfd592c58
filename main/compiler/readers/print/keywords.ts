import { type Anchor, type Block, type Captioned, type Heading, isMark, visit, wordsOf } from '../tree';

export type Target = Heading | Captioned;

const LONGEST_KEYWORD = 40;

/** Hands out names that differ in more than case, as keywords and file names must. */
export class Names {
  private readonly copies = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    for (const name of taken) this.take(name);
  }

  take(wanted: string): string {
    let name = wanted;
    let copy = this.copies.get(wanted.toLowerCase()) ?? 1;
    while (this.copies.has(name.toLowerCase())) name = `${wanted}-${++copy}`;
    this.copies.set(wanted.toLowerCase(), copy).set(name.toLowerCase(), name === wanted ? copy : 1);
    return name;
  }
}

/** The first words of a title, in lower case with hyphens between them. */
export function keywordFrom(title: string, otherwise: string): string {
  const [first = otherwise, ...rest] =
    title
      .toLowerCase()
      .replace(/['’]/g, '')
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  let keyword = [...first].slice(0, LONGEST_KEYWORD).join('');
  for (const word of rest) {
    if (keyword.length + word.length >= LONGEST_KEYWORD) break;
    keyword += `-${word}`;
  }
  return keyword;
}

const bare = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

const unnumbered = (name: string): string => bare(name).replace(/\p{N}/gu, '');

/** Links are written for the published site, where `a.md` is `a.html` or `a/`, and each generator spells ids its own way. */
function loosened(address: string): string {
  const [file = '', id = ''] = address.split('\0');
  const page = file
    .replace(/\.(md|markdown|x?html?|rst)(\.gz)?$/i, '')
    .replace(/(^|\/)(index|readme|\.)?\/?$/i, '');
  return `${page}\0${id && (bare(id) || id)}`;
}

/** The keyword of each heading and caption in fitted blocks, and what each anchor stands for. */
export class Keywords {
  private readonly keywords = new Map<Target, string>();
  /** An anchor before the first heading has no target. */
  private readonly targets = new Map<string, { target: Target | undefined }>();
  private readonly looseTargets = new Map<string, { target: Target | undefined }>();
  private readonly names: Names;

  constructor(blocks: readonly Block[], taken: readonly string[] = []) {
    this.names = new Names(taken);
    let section: Heading | undefined;
    let waiting: Anchor[] = [];
    for (const block of blocks) {
      // The anchors at the end of one file do not belong to the first heading of the next.
      if (block.kind === 'anchor' && block.address.endsWith('\0'))
        for (const anchor of waiting.splice(0)) this.point(anchor, section);
      if (block.kind === 'anchor') waiting.push(block);
      if (isMark(block)) continue;
      if (block.kind === 'heading') section = block;
      const isTarget = block.kind === 'heading' || block.kind === 'captioned';
      if (isTarget) this.name(block, waiting);
      else for (const anchor of waiting) this.point(anchor, section);
      waiting = [];
      visit([block], (node) => {
        if (node.kind === 'captioned' && node !== block) this.name(node, []);
        else if (node.kind === 'anchor') this.point(node, section);
      });
    }
    for (const anchor of waiting) this.point(anchor, section);
  }

  of(target: Target): string {
    return this.keywords.get(target) ?? '';
  }

  /** Nothing if there is no such anchor. One that is written exactly so comes first. */
  find(address: string): { readonly target: Target | undefined } | undefined {
    return this.targets.get(address) ?? this.looseTargets.get(loosened(address));
  }

  private name(target: Target, before: readonly Anchor[]): void {
    const inlines = target.kind === 'heading' ? target.inlines : target.caption;
    const anchors: Anchor[] = [];
    visit([...inlines, ...before], (node) => node.kind === 'anchor' && anchors.push(node));
    for (const anchor of anchors) this.point(anchor, target);
    const chosen = anchors
      .map(({ name }) => name)
      .find((name) => name && /^\p{L}[\p{L}\p{N}_.:-]{0,59}$/u.test(name));
    const otherwise = target.kind === 'heading' ? 'section' : 'caption';
    const fromTitle = keywordFrom(wordsOf(inlines), otherwise);
    // An anchor that only spells the title another way adds nothing.
    const isOwn = chosen !== undefined && unnumbered(chosen) !== unnumbered(wordsOf(inlines));
    this.keywords.set(target, this.names.take(isOwn ? chosen : fromTitle));
  }

  private point({ address }: Anchor, target: Target | undefined): void {
    if (!this.targets.has(address)) this.targets.set(address, { target });
    const loose = loosened(address);
    if (!this.looseTargets.has(loose)) this.looseTargets.set(loose, { target });
  }
}
