// Writes fitted blocks as markup.
import { unhandled } from '../../../../shared/unhandled';
import { headingCommand } from '../../syntax/commands';
import type { Alignment, CodeRun } from '../../syntax/paragraph';
import {
  address,
  type Block,
  type Cell,
  type Code,
  type Inline,
  isMark,
  type Loss,
  loss,
  type Reference,
  type Row,
  type Styled,
  type Table,
  wordsOf,
} from '../tree';
import type { Keywords } from './keywords';

export interface Printed {
  readonly text: string;
  /** Each with its line in `text`, from 1. */
  readonly losses: readonly { readonly loss: Loss; readonly line: number }[];
}

/** As Re-wrap Paragraph fills them, and as the editor shows them unbroken beside the preview. */
const LINE_WIDTH = 72;

// Fitted text has no control characters, so these can stand in it until the lines are known.
const UNBROKEN_SPACE = '\x01';
const LOSS = '\x02';

const STYLE_COMMANDS: Readonly<Record<Styled['style'], string>> = {
  emphasis: 'e',
  strong: 's',
  code: 'c',
  weakCode: 'cw',
  key: 'key',
  menu: 'menu',
};
const EMPHASIS_MARKS: Readonly<Record<CodeRun['style'], string>> = { plain: ' ', bold: 'b', italic: 'i' };
const ESCAPES: Readonly<Record<string, string>> = { '\xa0': '\\_', '\u2011': '\\-' };
const LABEL = /^(chapter|section|appendix|figure|table|listing) ([A-Z]|[A-Z]?[\d.-]*\d)$/i;

export const escapeText = (words: string): string =>
  words.replace(/[\\{}\xa0\u2011]/g, (character) => ESCAPES[character] ?? `\\${character}`);

const unbroken = (markup: string): string => markup.replaceAll(' ', UNBROKEN_SPACE);

/** Breaks lines at spaces. A word that is longer than a line has one to itself. */
export function wrap(markup: string): string {
  const lines: string[] = [];
  for (const line of markup.split('\n')) {
    let start = 0;
    while (line.length - start > LINE_WIDTH) {
      const before = line.slice(start, start + LINE_WIDTH + 1).lastIndexOf(' ');
      const end = before > 0 ? start + before : line.indexOf(' ', start + 1);
      if (end < 0) break;
      lines.push(line.slice(start, end));
      start = end + 1;
    }
    lines.push(line.slice(start));
  }
  return lines.join('\n');
}

export function printBlocks(blocks: readonly Block[], keywords: Keywords, prefix = ''): Printed {
  const printer = new Printer(keywords);
  const lines = (prefix + printer.blocks(blocks)).replaceAll(UNBROKEN_SPACE, ' ').split('\n');
  const places = lines.flatMap((line, at) => Array<number>(line.split(LOSS).length - 1).fill(at + 1));
  return {
    text: lines.join('\n').replaceAll(LOSS, '').trimEnd(),
    losses: printer.losses.map((loss, at) => ({ loss, line: places[at] ?? 1 })),
  };
}

/** Its methods must be called in the order in which their results are joined, since that orders the losses. */
class Printer {
  readonly losses: Loss[] = [];

  constructor(private readonly keywords: Keywords) {}

  blocks(blocks: readonly Block[]): string {
    let markup = '';
    let marks = '';
    for (const block of blocks) {
      if (isMark(block)) marks += this.inline(block);
      else [markup, marks] = [`${markup}${markup && '\n\n'}${marks}${this.block(block)}`, ''];
    }
    return markup + marks;
  }

  private block(block: Block): string {
    switch (block.kind) {
      case 'heading': {
        const command = block.isAppendix && block.level === 1 ? 'A' : headingCommand(block.level);
        return this.paragraph(`\\${command}{${this.keywords.of(block)}} `, block.inlines);
      }
      case 'paragraph':
        return this.paragraph('', block.inlines);
      case 'code':
        return printCode(block);
      case 'list':
        return block.items.map((item) => this.item(block.start ? '\\n ' : '\\b ', item)).join('\n\n');
      case 'descriptions':
        return block.entries.map(({ term, blocks }) => this.description(term, blocks)).join('\n\n');
      case 'aside':
        return this.braced(block.type, block.blocks);
      case 'table':
        return this.table(block);
      case 'captioned':
        return `${this.blocks(block.blocks)}\n\n${this.paragraph(`\\caption{${this.keywords.of(block)}} `, block.caption)}`;
      case 'rule':
        return '\\rule';
      case 'anchor':
      case 'loss':
        return this.inline(block);
      default:
        return unhandled(block);
    }
  }

  private paragraph(command: string, inlines: readonly Inline[]): string {
    return wrap(unbroken(command) + this.inlines(inlines));
  }

  /** An item must have text, so one that starts with a block, or is empty, gets a hard space. */
  private item(command: string, blocks: readonly Block[]): string {
    const at = blocks.findIndex((block) => !isMark(block));
    const first = blocks[at];
    const hasText = first?.kind === 'paragraph';
    const head = hasText
      ? this.paragraph(command, [...blocks.slice(0, at).filter(isMark), ...first.inlines])
      : `${command}\\_`;
    const rest = hasText ? blocks.slice(at + 1) : blocks;
    return rest.every(isMark) ? head + this.blocks(rest) : `${head}\n\n\\lcont{\n\n${this.blocks(rest)}\n\n}`;
  }

  private description(term: readonly Inline[], blocks: readonly Block[]): string {
    const head = this.paragraph(
      '\\dt ',
      term.every(isMark) ? [...term, { kind: 'text', text: '\xa0' }] : term,
    );
    return blocks.every(isMark) ? head + this.blocks(blocks) : `${head}\n\n${this.item('\\dd ', blocks)}`;
  }

  private braced(command: string, blocks: readonly Block[]): string {
    const inlines = asRunningText(blocks);
    if (inlines) return wrap(`\\${command}{${this.inlines(inlines)}}`);
    return `\\${command}{\n\n${this.blocks(blocks)}\n\n}`;
  }

  private table({ rows }: Table): string {
    const alignments = (rows[0]?.cells ?? []).map((_, column) => alignmentOf(rows, column));
    const columns = alignments.every((alignment) => alignment === 'left')
      ? []
      : [`\\columns{${alignments.join('}{')}}`];
    return ['\\table{', ...columns, ...rows.map((row) => this.row(row)), '}'].join('\n');
  }

  private row({ header, cells }: Row): string {
    const command = header ? '\\th' : '\\tr';
    const texts = cells.map(({ blocks }) => asRunningText(blocks));
    if (texts.includes(undefined))
      return [command, ...cells.map(({ blocks }) => this.braced('cell', blocks))].join('\n');
    const row = texts.map((inlines) => (inlines?.every(isMark) ? '' : ' ') + this.inlines(inlines ?? []));
    return wrap(command + row.join(`${UNBROKEN_SPACE}\\|`));
  }

  private inlines(inlines: readonly Inline[]): string {
    let markup = '';
    /** How much of the next text has been written, as part of an index term. */
    let written = 0;
    for (const [at, node] of inlines.entries()) {
      const next = inlines[at + 1];
      if (node.kind === 'indexTerm' && next?.kind === 'text' && startsWithWords(next.text, node.term)) {
        markup += `\\i{${escapeText(node.term)}}`;
        written = node.term.length;
      } else {
        markup += node.kind === 'text' ? escapeText(node.text.slice(written)) : this.inline(node);
        written = 0;
      }
    }
    return markup;
  }

  private inline(node: Inline): string {
    switch (node.kind) {
      case 'text':
        return escapeText(node.text);
      case 'styled': {
        const markup = `\\${STYLE_COMMANDS[node.style]}{${this.inlines(node.children)}}`;
        const isProse = node.style === 'emphasis' || node.style === 'strong';
        return isProse || markup.length > LINE_WIDTH / 2 ? markup : unbroken(markup);
      }
      case 'link':
        return `\\W{${node.url.replace(/[\0-\x20\x7f\\{}]/g, encodeURIComponent)}}{${this.inlines(node.children)}}`;
      case 'reference':
        return this.reference(node);
      case 'image': {
        const width = node.width ? `{${node.width}}` : '';
        return `\\image{${unbroken(escapeText(node.name))}}{${escapeText(node.description)}}${width}`;
      }
      case 'footnote':
        return `\\footnote{${this.inlines(asRunningText(node.blocks) ?? [])}}`;
      case 'indexTerm':
        return `\\I{${escapeText(node.term)}}`;
      case 'lineBreak':
        return '\\br\n';
      case 'anchor':
        return '';
      case 'loss':
        this.losses.push(node);
        return LOSS;
      default:
        return unhandled(node);
    }
  }

  private reference({ address: wanted, children, origin }: Reference): string {
    const { keywords } = this;
    const [file = '', id] = wanted.split('\0');
    const found = keywords.find(wanted);
    const isKnown = found !== undefined;
    const target = (found ?? (file === origin.file ? undefined : keywords.find(address(file))))?.target;
    const name = `"${file === origin.file ? '' : file}${id ? `#${id}` : ''}"`;
    if (!target) {
      const why = isKnown ? 'is before the first heading' : 'is not in the manual';
      const shown = children.length > 0 ? children : [{ kind: 'text', text: id || file } as const];
      return this.inlines([loss(origin, `a link is plain text, since ${name} ${why}`), ...shown]);
    }
    const mark = isKnown
      ? ''
      : this.inline(loss(origin, `a link leads to its file's start, since ${name} is not there`));
    const keyword = keywords.of(target);
    const label = children.every((node) => node.kind === 'text') ? wordsOf(children) : undefined;
    if (label === '' || LABEL.test(label ?? ''))
      return `${mark}\\${/^[A-Z]/.test(label ?? '') ? 'K' : 'k'}{${keyword}}`;
    return `${mark}\\R{${keyword}}{${this.inlines(children)}}`;
  }
}

const startsWithWords = (words: string, start: string): boolean =>
  words.startsWith(start) && !/^[\p{L}\p{N}]/u.test(words.slice(start.length));

/** The text of blocks that are at most one paragraph. */
function asRunningText(blocks: Cell['blocks']): Inline[] | undefined {
  const shown = blocks.filter((block) => !isMark(block));
  if (shown.length > 1 || shown.some((block) => block.kind !== 'paragraph')) return undefined;
  return blocks.flatMap((block) =>
    isMark(block) ? [block] : block.kind === 'paragraph' ? block.inlines : [],
  );
}

function alignmentOf(rows: readonly Row[], column: number): Alignment {
  const body = rows.some(({ header }) => !header) ? rows.filter(({ header }) => !header) : rows;
  const cells = body.flatMap(({ cells }) => cells[column] ?? []).filter(({ blocks }) => blocks.length > 0);
  const isUsual = (choice: Alignment): boolean =>
    cells.filter(({ alignment }) => alignment === choice).length > cells.length / 2;
  return (['centre', 'right'] as const).find(isUsual) ?? 'left';
}

function printCode({ runs, language }: Code): string {
  const lines = [{ text: '', marks: '' }];
  const isPlain = runs.every(({ style }) => style === 'plain');
  for (const { text, style } of runs) {
    for (const [at, part] of text.split('\n').entries()) {
      const line = (at > 0 ? undefined : lines.pop()) ?? { text: '', marks: '' };
      const marks = isPlain ? '' : EMPHASIS_MARKS[style].repeat([...part].length);
      lines.push({ text: line.text + part, marks: line.marks + marks });
    }
  }
  const printed = lines.map(({ text, marks }) => {
    const code = text.trimEnd();
    const emphasis = marks.slice(0, marks && [...code].length ? [...code].length : 0).trimEnd();
    return (code ? `\\c ${code}` : '\\c') + (emphasis && `\n\\e ${emphasis}`);
  });
  while (printed.at(-1) === '\\c') printed.pop();
  const first = printed.findIndex((line) => line !== '\\c');
  return [...(language ? [`\\listing{${language}}`] : []), ...printed.slice(first)].join('\n');
}
