// NSIS's own Halibut passes text such as `\\<b\\>` through as HTML. Here those tags become real markup, or stay text.
import type { Reporter } from '../diagnostics/diagnostic';
import { LIMITS } from '../limits';
import type { Span } from '../source/source-file';
import { cutRuns } from '../syntax/code-paragraphs';
import type { Inline, Style } from '../syntax/inline';
import type { BlockType, CodeLine, Paragraph, Prose } from '../syntax/paragraph';
import type { ReadOption } from '../syntax/parse-state';
import type { ParsedFile } from '../syntax/parsed-file';
import type { Passage } from './reading-order';

/** As typed, and so as in a code line. */
const TYPED_TAG = /\\\\<(\/?(?:b|u|i|br|ul|div))(?: ?\/| class=\\\\"wb\\\\")?\\\\>/g;
/** As in running text, where each `\\` has become one backslash. */
const TAG = /\\<(\/?(?:b|u|i|br|ul|div))(?: ?\/| class=\\"wb\\")?\\>/;
const STYLES: Readonly<Record<string, Style>> = { b: 'strong', u: 'underline', i: 'emphasis' };

const firstTags = new WeakMap<ParsedFile, Span | undefined>();
const converted = new WeakMap<readonly Paragraph[], readonly Paragraph[]>();

/** The passages with their tags converted, if the dialect is on. If it is off and there are tags, it warns once. */
export function inDialect(
  files: readonly ParsedFile[],
  passages: readonly Passage[],
  option: ReadOption,
  report: Reporter,
): readonly Passage[] {
  const tag = files.map(firstTag).find(Boolean);
  if (!tag) return passages;
  if (!option('nsis')) {
    report.warn('dialect-tags', tag, {
      message: "this is one of the HTML tags of NSIS's dialect, and they will all print as text",
      hint: 'Add \\cfg{dialect}{nsis} to make them bold text, line breaks, lists and boxes.',
    });
    return passages;
  }
  return passages.map((passage) => {
    const paragraphs = converted.get(passage.paragraphs) ?? convertParagraphs(passage.paragraphs);
    converted.set(passage.paragraphs, paragraphs);
    return { ...passage, paragraphs };
  });
}

function firstTag(parsed: ParsedFile): Span | undefined {
  if (!firstTags.has(parsed)) {
    const { file } = parsed;
    const [found] = file.text.includes('\\\\<') ? file.text.matchAll(TYPED_TAG) : [];
    firstTags.set(parsed, found && { file, start: found.index, end: found.index + found[0].length });
  }
  return firstTags.get(parsed);
}

interface Tag extends Span {
  readonly kind: 'tag';
  /** With its slash, if it closes. */
  readonly name: string;
}

/** A `div` or `ul` that is left open ends at the next heading, or with the block or file that it is in. */
function convertParagraphs(paragraphs: readonly Paragraph[]): Paragraph[] {
  const out: Paragraph[] = [];
  const open: ('tag' | 'braces')[] = [];
  function closeTag({ file, end }: Span): void {
    if (open.at(-1) !== 'tag') return;
    open.pop();
    out.push({ kind: 'blockEnd', file, start: end, end });
  }
  function closeTags(): void {
    for (let last; open.at(-1) === 'tag' && (last = out.at(-1));) closeTag(last);
  }
  function addProse(prose: Prose): void {
    let pending: (Inline | Tag)[] = [];
    const flush = (): void => {
      const inlines = trimmed(nest(pending));
      if (inlines.length > 0) out.push({ ...prose, inlines });
      pending = [];
    };
    const parts = prose.inlines.flatMap(cutAtTags);
    for (let at = 0, part; (part = parts[at]); at++) {
      if (part.kind !== 'tag' || !/^\/?(div|ul)$/.test(part.name)) pending.push(part);
      else {
        flush();
        if (part.name.startsWith('/')) closeTag(part);
        else if (open.length < LIMITS.nesting) {
          const label = part.name === 'div' ? labelAfter(parts, at) : undefined;
          const type: BlockType = part.name === 'ul' ? 'lcont' : (label?.type ?? 'warning');
          out.push({ kind: 'blockStart', file: part.file, start: part.start, end: part.end, type });
          open.push('tag');
          at = label?.at ?? at;
        }
      }
    }
    flush();
  }
  for (const paragraph of paragraphs) {
    if (paragraph.kind === 'heading' || paragraph.kind === 'blockEnd') closeTags();
    if (paragraph.kind === 'blockEnd') open.pop();
    if (paragraph.kind === 'blockStart') open.push('braces');
    if (paragraph.kind === 'prose' && paragraph.role === 'body') addProse(paragraph);
    else out.push(convertText(paragraph));
  }
  closeTags();
  return out;
}

/** NSIS starts each box with a strong "Note:" or "Warning:", which a callout supplies by itself. */
function labelAfter(
  parts: readonly (Inline | Tag)[],
  tagAt: number,
): { type: BlockType; at: number } | undefined {
  const next = parts[tagAt + 1];
  const at = tagAt + (next?.kind === 'text' && next.text.trim() === '' ? 2 : 1);
  const label = parts[at];
  const [word] = label?.kind === 'styled' && label.children.length === 1 ? label.children : [];
  const type = word?.kind === 'text' ? /^(note|warning):$/.exec(word.text.toLowerCase())?.[1] : undefined;
  return type ? { type: type as BlockType, at } : undefined;
}

function convertText(paragraph: Paragraph): Paragraph {
  if (paragraph.kind === 'code') return { ...paragraph, lines: convertCode(paragraph.lines) };
  if (paragraph.kind === 'row') return { ...paragraph, cells: paragraph.cells.map(convertInlines) };
  if (!('inlines' in paragraph)) return paragraph;
  const inlines = convertInlines(paragraph.inlines);
  const mayBreak = paragraph.kind === 'item' || paragraph.kind === 'bibliographyItem';
  const asSpace = (node: Inline): Inline =>
    node.kind === 'lineBreak' ? { ...node, kind: 'text', text: ' ' } : node;
  return { ...paragraph, inlines: mayBreak ? inlines : inlines.map(asSpace) };
}

function convertInlines(nodes: readonly Inline[]): Inline[] {
  return nest(nodes.flatMap(cutAtTags));
}

function cutAtTags(node: Inline): (Inline | Tag)[] {
  if (node.kind !== 'text')
    return [
      'children' in node && node.children ? { ...node, children: convertInlines(node.children) } : node,
    ];
  // Splitting leaves each tag's name between the texts on its two sides.
  return node.text.split(TAG).flatMap((text, at): (Inline | Tag)[] => {
    if (at % 2 === 1) return [{ ...node, kind: 'tag', name: text }];
    return text ? [{ ...node, text }] : [];
  });
}

/** Puts what stands between a pair of tags in its style. One left open runs to the end of the text. */
function nest(parts: readonly (Inline | Tag)[]): Inline[] {
  const root: Inline[] = [];
  const open: { name: string; children: Inline[] }[] = [];
  for (const part of parts) {
    const into = open.at(-1)?.children ?? root;
    const { file, start, end } = part;
    if (part.kind !== 'tag') into.push(into.at(-1)?.kind === 'lineBreak' ? trim(part, 'start') : part);
    else if (part.name === 'br')
      into.push(...into.splice(-1).map((last) => trim(last, 'end')), { kind: 'lineBreak', file, start, end });
    else {
      const at = open.findIndex(({ name }) => name === part.name.replace('/', ''));
      const style = STYLES[part.name];
      if (at >= 0 && !style) open.length = at;
      else if (at < 0 && style) {
        const children: Inline[] = [];
        into.push({ kind: 'styled', file, start, end, style, children });
        open.push({ name: part.name, children });
      }
    }
  }
  return root.filter((node) => node.kind !== 'text' || node.text !== '');
}

function trim(node: Inline, side: 'start' | 'end'): Inline {
  if (node.kind !== 'text') return node;
  return { ...node, text: node.text.replace(side === 'start' ? /^ +/ : / $/, '') };
}

/** Without the spaces and line breaks that a tag leaves at either end of a paragraph. */
function trimmed(nodes: Inline[]): Inline[] {
  const isBlank = (node: Inline): boolean =>
    node.kind === 'lineBreak' || (node.kind === 'text' && !node.text.trim());
  const first = nodes.findIndex((node) => !isBlank(node));
  const kept = first < 0 ? [] : nodes.slice(first);
  for (let last; (last = kept.at(-1)) && isBlank(last);) kept.pop();
  return kept.map((node, at) => {
    const started = at === 0 ? trim(node, 'start') : node;
    return at === kept.length - 1 ? trim(started, 'end') : started;
  });
}

/** Tags become a `\e` line. Code cannot be underlined, so that is italic. */
function convertCode(lines: readonly CodeLine[]): CodeLine[] {
  const open = new Set<string>();
  return lines.map((line) => {
    const parts = line.text.split(TYPED_TAG);
    if (parts.length === 1 && open.size === 0) return line;
    let text = '';
    let emphasis = '';
    parts.forEach((part, at) => {
      if (at % 2 === 1) return void (STYLES[part] ? open.add(part) : open.delete(part.slice(1)));
      text += part;
      emphasis += (open.has('b') ? 'b' : open.size > 0 ? 'i' : ' ').repeat([...part].length);
    });
    return { ...line, text, emphasis, runs: cutRuns(text, emphasis) };
  });
}
