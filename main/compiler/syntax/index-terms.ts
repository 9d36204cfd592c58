import { unhandled } from '../../../shared/unhandled';
import { asciiLowerCase } from './ascii';
import type { Argument, IndexTerm, Inline, Style } from './inline';

/** `style` is the one round the command. */
export function makeIndexTerm(
  command: IndexTerm['command'],
  start: number,
  end: number,
  typed: Argument,
  children: readonly Inline[],
  style: Style | undefined,
): IndexTerm {
  const { file } = typed;
  const lowers = command === 'ii';
  const tag = lowers ? { file, start: typed.start, end: typed.end, text: asciiLowerCase(typed.text) } : typed;
  const inCode = style !== undefined && isCode(style);
  const shown = displayForm(lowers ? inLowerCase(children) : children, inCode ? undefined : style);
  const display: readonly Inline[] = inCode
    ? [{ kind: 'styled', file, start, end, style, children: shown }]
    : shown;
  return { kind: 'indexTerm', file, start, end, command, tag, display };
}

/** The tag that an `\IM` knows this text by. As in Halibut, dates and references add nothing to it. */
export function tagText(inlines: readonly Inline[], dates: ReadonlySet<Inline>): string {
  let text = '';
  for (const node of inlines) text += tagTextOf(node, dates);
  return text;
}

function tagTextOf(node: Inline, dates: ReadonlySet<Inline>): string {
  switch (node.kind) {
    case 'text':
      return node.text;
    case 'literal':
      return dates.has(node) ? '' : node.text;
    case 'unicode':
      return node.fallback ? tagText(node.fallback, dates) : node.text;
    case 'quoted':
      return `"${tagText(node.children, dates)}"`;
    case 'styled':
    case 'link':
    case 'reference':
      return tagText(node.children ?? [], dates);
    case 'image':
      return node.description;
    case 'lineBreak':
      return ' ';
    case 'footnote':
    case 'indexTerm':
      return '';
    default:
      return unhandled(node);
  }
}

/** The text as the index shows it. Code stays code. Emphasis goes, except, as in Halibut, from fallback text. */
export function displayForm(inlines: readonly Inline[], emphasis?: Style): readonly Inline[] {
  if (inlines.every(staysAsItIs)) return inlines;
  return inlines.flatMap((node): Inline | readonly Inline[] => {
    switch (node.kind) {
      case 'text':
      case 'literal':
      case 'reference':
        return node;
      case 'unicode': {
        const { file, start, end, fallback: children } = node;
        if (!children?.length || !emphasis) return node;
        return { ...node, fallback: [{ kind: 'styled', file, start, end, style: emphasis, children }] };
      }
      case 'styled':
        if (!isCode(node.style)) return displayForm(node.children, node.style);
        return { ...node, children: displayForm(node.children, emphasis) };
      case 'quoted':
      case 'link':
        return { ...node, children: displayForm(node.children, emphasis) };
      case 'image':
        return { kind: 'text', file: node.file, start: node.start, end: node.end, text: node.description };
      case 'indexTerm':
      case 'footnote':
      case 'lineBreak':
        return [];
      default:
        return unhandled(node);
    }
  });
}

/** True of nearly every term, which is then not copied. */
function staysAsItIs(node: Inline): boolean {
  if (node.kind === 'quoted' || (node.kind === 'styled' && isCode(node.style)))
    return node.children.every(staysAsItIs);
  return node.kind === 'text' || node.kind === 'literal';
}

/** As in Halibut, fallback text keeps its capitals. */
function inLowerCase(inlines: readonly Inline[]): Inline[] {
  return inlines.map((node) => {
    switch (node.kind) {
      case 'text':
      case 'literal':
      case 'unicode':
        return { ...node, text: asciiLowerCase(node.text) };
      case 'styled':
      case 'quoted':
      case 'link':
        return { ...node, children: inLowerCase(node.children) };
      case 'reference':
      case 'indexTerm':
      case 'image':
      case 'footnote':
      case 'lineBreak':
        return node;
      default:
        return unhandled(node);
    }
  });
}

export function isCode(style: Style): boolean {
  return style === 'code' || style === 'weakCode';
}

/** An index entry's main term, and its sub-entry if it has one. */
export function partsOfEntry(display: readonly Inline[]): [main: readonly Inline[], sub?: readonly Inline[]] {
  const at = display.findIndex((node) => node.kind === 'literal' && node.startsSubentry);
  return at < 0 ? [display] : [display.slice(0, at), display.slice(at + 2)];
}
