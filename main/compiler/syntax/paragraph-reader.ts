import { LIMITS } from '../limits';
import type { Span } from '../source/source-file';
import type { BlockTracker } from './blocks';
import { readColumns, readListOf } from './choices';
import { readListing } from './code-paragraphs';
import { type CommandInfo, commandName, headingDepth } from './commands';
import type { Argument, Inline } from './inline';
import type { InlineReader } from './inline-reader';
import type { Boundaries } from './inline-source';
import { type Keywords, readKeywords } from './keywords';
import type { ItemType, Paragraph, Prose, SectionType } from './paragraph';
import { trimEnd } from './spacing';
import type { Tokens } from './tokens';

const ROLES: Readonly<Record<string, Prose['role']>> = {
  title: 'title',
  copyright: 'copyright',
  versionid: 'versionId',
};
const ITEM_TYPES: Readonly<Record<string, ItemType>> = {
  b: 'bullet',
  n: 'number',
  dt: 'term',
  dd: 'definition',
};
const SECTION_TYPES: Readonly<Record<string, SectionType>> = {
  C: 'chapter',
  A: 'appendix',
  U: 'unnumbered',
  H: 'section',
  S: 'section',
};
/** Paragraphs whose text shows in other places too, such as the contents. */
const REPEATED = [...Object.keys(SECTION_TYPES), 'title', 'versionid', 'caption', 'BR', 'see', 'seealso'];

function placeOf(name: string): Boundaries['place'] {
  if (name === 'IM') return 'entry';
  return REPEATED.includes(name) ? 'label' : 'paragraph';
}

/** Reads one paragraph at a time. Like Halibut, it drops those with no text. */
export class ParagraphReader {
  private readonly tokens: Tokens;

  constructor(
    private readonly inlines: InlineReader,
    private readonly blocks: BlockTracker,
  ) {
    this.tokens = inlines.tokens;
  }

  /** A paragraph that starts with no command of its own. */
  prose(start: number): Paragraph | undefined {
    const inlines = this.text();
    if (inlines.length === 0) return undefined;
    return {
      kind: 'prose',
      file: this.tokens.file,
      start,
      end: this.tokens.previousEnd,
      role: 'body',
      inlines,
    };
  }

  /** A paragraph from its command, the current token. */
  command(name: string, info: CommandInfo): Paragraph | undefined {
    const { tokens } = this;
    const typed = tokens.text;
    const command = tokens.span();
    if (SECTION_TYPES[name]) this.blocks.meetHeading(headingDepth(typed), command.start);
    tokens.advance();
    const keywords = readKeywords(tokens, name, info, command.start);
    if (name === 'define') return this.definition(keywords, command);
    if (info.textless) return this.textless(name, info, keywords, command);
    if (name === 'th' || name === 'tr') return this.row(name, info, command);

    const inlines = this.text(info.followers, placeOf(name));
    if (name === 'caption') trimEnd(inlines);
    const span = tokens.spanFrom(command.start);
    const { file, start, end } = span;
    const { list, sound } = keywords;
    // Empty braces mean that there is no keyword, so any number of headings may have them.
    const keyword = list[0]?.text && name !== 'U' ? list[0] : undefined;
    const type = SECTION_TYPES[name];
    const itemType = ITEM_TYPES[name];
    if (inlines.length === 0 && itemType) this.blocks.passEmptyItem(itemType);
    if (inlines.length === 0 && name === 'caption' && sound) return this.textlessCaption(span);
    if (inlines.length === 0) return type && sound ? this.untitled(span) : undefined;
    if (type) {
      const depth = headingDepth(typed);
      const designation = list[1]?.text ? list[1] : undefined;
      if (designation) this.inlines.notes.noteTyped(designation.text);
      return { kind: 'heading', file, start, end, type, depth, command, keyword, designation, inlines };
    }
    if (!itemType) return keyed(name, list, span, inlines);
    return {
      kind: 'item',
      file,
      start,
      end,
      type: itemType,
      keyword: name === 'n' ? keyword : undefined,
      inlines,
    };
  }

  private text(followers?: readonly string[], place: Boundaries['place'] = 'paragraph'): Inline[] {
    const { inBlock, inBranch } = this.blocks;
    return this.inlines.paragraph({ inBlock, inBranch, followers, place });
  }

  private untitled(span: Span): undefined {
    this.tokens.warn('dropped-text', span, {
      message: 'this heading has no title, so it is left out',
      hint: 'Write the title after it, in the same paragraph.',
    });
  }

  private textlessCaption(span: Span): undefined {
    this.tokens.error('empty-caption', span, {
      message: 'this caption has no text',
      hint: 'Write the text after it, in the same paragraph.',
    });
  }

  private row(name: string, info: CommandInfo, command: Span): Paragraph {
    const { tokens } = this;
    const cells = [this.text(info.followers, 'cell')];
    while (tokens.isCommand('|')) {
      tokens.advance();
      cells.push(this.text(info.followers, 'cell'));
    }
    // A row may leave all its cells to `\cell` blocks.
    if (cells.length === 1 && cells[0]?.length === 0 && tokens.isCommand('cell')) cells.length = 0;
    const span = tokens.spanFrom(command.start);
    if (cells.length > LIMITS.tableColumns) {
      cells.length = LIMITS.tableColumns;
      tokens.error('column-limit', span, {
        message: `this row has more than ${LIMITS.tableColumns} cells`,
        hint: 'Start each row with \\tr.',
      });
    }
    return { kind: 'row', ...span, header: name === 'th', cells };
  }

  private textless(
    name: string,
    info: CommandInfo,
    { list, sound }: Keywords,
    command: Span,
  ): Paragraph | undefined {
    const { tokens } = this;
    const last = list.at(-1);
    const span = {
      ...command,
      end: last && !tokens.inMacro ? Math.min(last.end + 1, tokens.previousEnd) : command.end,
    };
    if (tokens.is('space')) tokens.advance();
    const endsHere =
      tokens.atParagraphEnd() ||
      (tokens.is('close') && (this.blocks.inBranch || (info.extension && this.blocks.inBlock))) ||
      (info.followers && [...info.followers, 'if', 'only'].some((next) => tokens.isCommand(next)));
    if (sound && !endsHere) {
      tokens.error('text-after-command', tokens.span(), {
        message: `nothing more can stand in a \\${name} paragraph`,
        hint: 'Put a blank line before this.',
        fixes: [
          {
            title: 'Start a new paragraph here',
            span: { ...tokens.span(), end: tokens.start },
            replacement: '\n\n',
          },
        ],
      });
    }
    const [key, ...values] = list;
    if (name === 'rule') return { kind: 'rule', ...span };
    if (!key || !sound) return undefined;
    if (name === 'columns') return readColumns(tokens, list, span);
    if (name === 'listof') return readListOf(tokens, key, span);
    if (name === 'listing') return readListing(tokens, this.inlines.notes, key, values, span);
    if (name === 'include') return { kind: 'include', ...span, path: key };
    if (name === 'only') {
      this.inlines.notes.conditionals.push(span);
      return void this.blocks.restrictSection(this.inlines.conditionals.test(key), span);
    }
    return name === 'cfg'
      ? { kind: 'directive', ...span, key, values }
      : { kind: 'noCite', ...span, keywords: list };
  }

  private definition({ list: [name] }: Keywords, command: Span): Paragraph | undefined {
    const { tokens } = this;
    if (tokens.is('space')) tokens.advance();
    const start = tokens.start;
    let text = '';
    tokens.passParagraph(this.blocks.inBranch, () => {
      text += tokens.is('command') ? `\\${tokens.text}` : tokens.text;
      if (tokens.is('command') && !tokens.inMacro) this.noteMacroUse();
    });
    if (tokens.is('close')) text = text.trimEnd();
    if (!name) return undefined;
    const takesEffect = !tokens.hidden && !tokens.macros.variables?.has(name.text);
    if (takesEffect && tokens.macros.bodies.has(name.text)) {
      tokens.error('macro-redefined', name, {
        message: `macro \\${name.text} is already defined`,
        hint: 'Rename one of the two, or remove this one.',
      });
      return undefined;
    }
    if (takesEffect) tokens.define(name.text, text);
    return {
      kind: 'macroDefinition',
      ...tokens.spanFrom(command.start),
      name,
      body: { ...tokens.spanFrom(start), text },
    };
  }

  /** A body may use a macro that is defined later, so any name that is not a command counts. */
  private noteMacroUse(): void {
    const { file, start, end, text, macros, macroUses } = this.tokens;
    if (text && (macros.bodies.has(text) || !commandName(text)))
      macroUses.push({ file, start: start + 1, end, text });
  }
}

function keyed(
  name: string,
  keywords: readonly Argument[],
  { file, start, end }: Span,
  inlines: Inline[],
): Paragraph {
  const keyword = keywords[0];
  if (keyword) {
    if (name === 'B') return { kind: 'bibliographyItem', file, start, end, keyword, inlines };
    if (name === 'caption') return { kind: 'caption', file, start, end, keyword, inlines };
    if (name === 'BR') return { kind: 'citationLabel', file, start, end, keyword, inlines };
    if (name === 'IM') return { kind: 'indexMerge', file, start, end, tags: keywords, inlines };
    if (name.startsWith('see'))
      return { kind: 'indexSee', file, start, end, also: name === 'seealso', term: keyword, inlines };
  }
  return { kind: 'prose', file, start, end, role: ROLES[name] ?? 'body', inlines };
}
