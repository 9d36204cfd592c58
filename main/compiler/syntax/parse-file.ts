import type { SourceFile } from '../source/source-file';
import { BlockTracker } from './blocks';
import { atCodeParagraph, readCodeParagraph } from './code-paragraphs';
import { commandInfo, commandName, COMMANDS } from './commands';
import type { Clock } from './dates';
import { FileNotes } from './file-notes';
import { InlineReader } from './inline-reader';
import { type MacroCost, type MacroScope, NO_MACROS } from './macros';
import { reportMisplacedCommand, reportNullCharacter } from './mistakes';
import type { BlockType, Paragraph } from './paragraph';
import { ParagraphReader } from './paragraph-reader';
import type { ParsedFile } from './parsed-file';
import { Tokens } from './tokens';

export interface Parse {
  readonly parsed: ParsedFile;
  /** The macros in force at the end of the file. */
  readonly macros: MacroScope;
  readonly usesDate: boolean;
}

/** Never fails: mistakes become diagnostics, and the text around them is kept. It adds to `cost`. */
export function parseFile(file: SourceFile, macros: MacroScope, cost: MacroCost, clock: Clock): Parse {
  const tokens = new Tokens(file, macros, cost);
  const notes = new FileNotes();
  const paragraphs = new FileReader(tokens, notes, clock).read();
  const { comments, extensions, typesNonAscii, usesDate } = notes;
  const { macroUses, diagnostics } = tokens;
  return {
    parsed: { file, paragraphs, macroUses, comments, extensions, typesNonAscii, diagnostics },
    macros: tokens.macros,
    usesDate,
  };
}

/** Parses text that is not part of a document, to see what it would mean. Its dates are those of 1970. */
export function parseAlone(file: SourceFile, macros: MacroScope = NO_MACROS): ParsedFile {
  return parseFile(file, macros, { expansions: 0, characters: 0 }, { date: new Date(0), utc: true }).parsed;
}

/** Tells what sort of paragraph comes next, and hands it to its reader. */
class FileReader {
  private readonly blocks: BlockTracker;
  private readonly inlines: InlineReader;
  private readonly paragraphs: ParagraphReader;

  constructor(
    private readonly tokens: Tokens,
    private readonly notes: FileNotes,
    clock: Clock,
  ) {
    this.blocks = new BlockTracker(tokens);
    this.inlines = new InlineReader(tokens, notes, clock);
    this.paragraphs = new ParagraphReader(this.inlines, this.blocks);
  }

  read(): Paragraph[] {
    const { tokens, blocks } = this;
    this.refuseNulls();
    while (!tokens.is('end')) {
      if (tokens.is('break') || tokens.is('space')) tokens.advance();
      else if (tokens.is('close') && blocks.inBlock) this.endBlock();
      else {
        const paragraph = this.paragraph();
        if (paragraph) blocks.add(paragraph);
      }
    }
    blocks.finish();
    return blocks.paragraphs;
  }

  /** After a block of Halibut's, it takes a blank line or no space at all for a command to start a paragraph. */
  private endBlock(): void {
    const { tokens } = this;
    const type = this.blocks.end();
    if (!tokens.is('space') || COMMANDS.get(type)?.extension) return;
    tokens.advance();
    if (!tokens.is('command') || tokens.macros.bodies.has(tokens.text)) return;
    const place = commandInfo(tokens.text)?.place ?? 'inline';
    if (place !== 'inline' || atCodeParagraph(tokens)) reportMisplacedCommand(tokens);
  }

  private refuseNulls(): void {
    const { file } = this.tokens;
    for (const { index } of file.text.includes('\0') ? file.text.matchAll(/\0.*/g) : []) {
      reportNullCharacter(this.tokens, { file, start: index, end: index + 1 });
    }
  }

  private paragraph(): Paragraph | undefined {
    const { tokens } = this;
    if (atCodeParagraph(tokens)) return readCodeParagraph(tokens, this.notes);
    const start = tokens.start;
    const openedHere = tokens.isCommand('quote') || tokens.isCommand('lcont');
    if (!openedHere) tokens.expand('paragraph start');
    if (!tokens.is('command')) return this.paragraphs.prose(start);
    const name = commandName(tokens.text) ?? '';
    const info = COMMANDS.get(name);
    if (name === '#') return this.comment(start);
    if (name === 'u' && this.skipSpacer()) return undefined;
    if (!info || info.place === 'inline') return this.paragraphs.prose(start);
    if (info.extension) this.notes.extensions.push({ span: tokens.span(), what: `\\${name}` });
    if (info.place === 'paragraph') return this.paragraphs.command(name, info);
    if (!info.extension && tokens.inMacro) {
      tokens.error('misplaced-command', tokens.span(), {
        message: `a macro cannot open \\${name}`,
        hint: `Write \\${name}{ in the text itself.`,
      });
    }
    this.blocks.start(name as BlockType);
    return undefined;
  }

  private comment(start: number): Paragraph | undefined {
    const { tokens } = this;
    tokens.advance();
    if (tokens.is('open')) {
      this.inlines.commentBody(start);
      return this.paragraphs.prose(start);
    }
    tokens.skipParagraph();
    this.notes.comments.push(tokens.spanFrom(start));
    return undefined;
  }

  /** XTrackCAD's manual spaces things out with paragraphs of only `\u000`. */
  private skipSpacer(): boolean {
    const { tokens, notes } = this;
    const spacer = /\\u0+[ \t]*(\n[ \t]*(\n|$)|$)/y;
    spacer.lastIndex = tokens.start;
    if (!spacer.test(tokens.file.text)) return false;
    notes.extensions.push({ span: tokens.span(), what: 'a paragraph of only \\u000' });
    if (!tokens.diagnostics.some(({ code }) => code === 'spacer-paragraph')) {
      tokens.warn('spacer-paragraph', tokens.span(), {
        message: 'paragraphs of only \\u000 are ignored',
        hint: 'Remove them: every format spaces its own paragraphs.',
      });
    }
    tokens.advance();
    return true;
  }
}
