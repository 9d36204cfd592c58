// What a file's styles mean. They are known by the English names that Word, LibreOffice and pandoc store.
import { child, type Element, integerOf, switchOf, valueOf } from './xml';

const ROLES = {
  title: /^title$/,
  subtitle: /^subtitle$/,
  author: /^author$/,
  generated: /^(toc \d|contents \d+|index (\d|separator)|table of figures|figure index \d)$/,
  generatedHeading: /^(toc|contents|index|figure index) heading$/,
  caption: /caption$/,
  code: /\bcode(block)?\b|preformatted|^(macro text|verbatim|listing|console)$/,
  quote: /^((intense |block )?(quote|quotations?)|(footnote )?block text)$/,
  term: /^(definition term( tight)?|inner term|list heading)$/,
  definition: /^(definition|definition definition( tight)?|list contents)$/,
  note: /^(note|important)$/,
  tip: /^(tip|hint)$/,
  warning: /^(warning|caution)$/,
  rule: /^(rule|horizontal line)$/,
  tableHeading: /^table head(ing|er)$/,
};

export type Role = keyof typeof ROLES | 'heading' | 'text';

const CODE_CHARACTERS = /\bcode\b|verbatim|source text|teletype|typewriter|^example$|.tok$/;
const FIXED_WIDTH = /\bmono\b|courier|consolas|menlo|monaco|lucida console|\bcode\b|typewriter|cousine/i;
/** Further bases than this can only be a circle. */
const LONGEST_CHAIN = 20;
/** Word's outline level for body text. */
const NO_OUTLINE = 9;

export interface ParagraphFormat {
  readonly style: string;
  readonly role: Role;
  /** Of a heading, from 1. */
  readonly level: number;
  /** In twips, as the paragraph and as its style state it. A list's own indent comes between the two. */
  readonly ownIndent: number | undefined;
  readonly styleIndent: number | undefined;
  readonly list: string | undefined;
  readonly listLevel: number;
}

export interface RunFormat {
  readonly special: 'code' | 'key' | 'menu' | undefined;
  readonly isBold: boolean;
  readonly isItalic: boolean;
  /** How it looks, if the markup has no such style. */
  readonly lacking: string | undefined;
}

interface Style {
  readonly name: string;
  readonly base: string | undefined;
  readonly paragraph: Element | undefined;
  readonly run: Element | undefined;
}

export function indentOf(properties: Element | undefined): number | undefined {
  const { left, start } = child(properties, 'ind')?.attributes ?? {};
  return integerOf(left ?? start);
}

function first<Value>(
  layers: readonly (Element | undefined)[],
  read: (properties: Element) => Value | undefined,
): Value | undefined {
  for (const layer of layers) {
    const value = layer && read(layer);
    if (value !== undefined) return value;
  }
  return undefined;
}

const isFixedWidth = (layers: readonly (Element | undefined)[]): boolean =>
  FIXED_WIDTH.test(first(layers, (each) => child(each, 'rFonts')?.attributes.ascii) ?? '');

export class Styles {
  readonly language: string | undefined;
  private readonly styles = new Map<string | undefined, Style>();
  /** In a file that is all in a typewriter's font, the font does not mark code. */
  private readonly fontMarksCode: boolean;

  constructor(root: Element) {
    // Only the properties that are read are kept, so that a bloated style costs nothing at each use.
    const slim = (properties: Element | undefined): Element | undefined =>
      properties && { ...properties, children: properties.children.slice(0, 50) };
    for (const style of root.children.filter(({ name }) => name === 'style')) {
      const { styleId = '' } = style.attributes;
      this.styles.set(styleId, {
        name: (valueOf(style, 'name') ?? styleId).slice(0, 100).toLowerCase(),
        base: valueOf(style, 'basedOn'),
        paragraph: slim(child(style, 'pPr')),
        run: slim(child(style, 'rPr')),
      });
    }
    const defaults = [this.styles.get('Normal')?.run, child(root, 'docDefaults', 'rPrDefault', 'rPr')];
    this.language = first(defaults, (each) => valueOf(each, 'lang'));
    this.fontMarksCode = !isFixedWidth(defaults);
  }

  paragraph(paragraph: Element): ParagraphFormat {
    const own = child(paragraph, 'pPr');
    const chain = this.chain(valueOf(own, 'pStyle'));
    const inherited = chain.map((style) => style.paragraph);
    const layers = [own, ...inherited];
    const named = chain.map(({ name }) => roleOf(name)).find(Boolean);
    const level =
      integerOf(chain.map(({ name }) => /^heading ?(\d+)$/.exec(name)?.[1]).find(Boolean)) ??
      (first(layers, (each) => integerOf(valueOf(each, 'outlineLvl'))) ?? NO_OUTLINE) + 1;
    const isCode = this.fontMarksCode && isFixedWidth(chain.map((style) => style.run));
    const list = first(layers, (each) => valueOf(each, 'numPr', 'numId'));
    return {
      style: chain[0]?.name ?? 'normal',
      role: named ?? (level <= NO_OUTLINE ? 'heading' : isCode ? 'code' : 'text'),
      level,
      ownIndent: indentOf(own),
      styleIndent: first(inherited, indentOf),
      list: list === '0' ? undefined : list,
      listLevel: first(layers, (each) => integerOf(valueOf(each, 'numPr', 'ilvl'))) ?? 0,
    };
  }

  run(run: Element): RunFormat {
    const own = child(run, 'rPr');
    const chain = this.chain(valueOf(own, 'rStyle'));
    const layers = [own, ...chain.map((style) => style.run)];
    const isOn = (name: string): boolean => first(layers, (each) => switchOf(each, name)) ?? false;
    const isNamed = (pattern: RegExp): boolean => chain.some(({ name }) => pattern.test(name));
    const isCode = isNamed(CODE_CHARACTERS) || (this.fontMarksCode && isFixedWidth(layers));
    const step = isNamed(/^(key|keycap|html keyboard)$/) ? 'key' : isNamed(/^menu$/) ? 'menu' : undefined;
    const raised = first(layers, (each) => valueOf(each, 'vertAlign'))?.match(/^su(per|b)script$/)?.[0];
    const isStruck = isOn('strike') || isOn('dstrike');
    return {
      special: step ?? (isCode ? 'code' : undefined),
      // A highlighter's styles colour code, and mean no emphasis.
      isBold: step || isCode ? switchOf(own, 'b') === true : isOn('b') || isNamed(/^strong/),
      isItalic:
        step || isCode
          ? switchOf(own, 'i') === true
          : isOn('i') || isNamed(/^emphasis$/) || switchOf(own, 'u') === true,
      lacking: isOn('vanish') ? 'hidden' : isStruck ? 'struck-out' : raised,
    };
  }

  /** A style and those that it is based on. One that the file does not define is known by its identifier. */
  private chain(id: string | undefined): Style[] {
    if (id !== undefined && !this.styles.has(id)) {
      const name = id.slice(0, 100).replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
      return [{ name: name.toLowerCase(), base: undefined, paragraph: undefined, run: undefined }];
    }
    const chain: Style[] = [];
    for (
      let style = this.styles.get(id);
      style && chain.length < LONGEST_CHAIN;
      style = this.styles.get(style.base)
    )
      chain.push(style);
    return chain;
  }
}

function roleOf(name: string): Role | undefined {
  // Word's own heading styles come before whatever they are based on.
  if (/^heading ?\d+$/.test(name)) return 'heading';
  return (Object.keys(ROLES) as (keyof typeof ROLES)[]).find((role) => ROLES[role].test(name));
}
