import type { SourceFile } from '../source/source-file';
import { BlockTracker } from './blocks';
import { atCodeParagraph, readCodeParagraph } from './code-paragraphs';
import { commandInfo, commandName, COMMANDS } from './commands';
import { Conditionals, holdsParagraphs } from './conditionals';
import { FileNotes } from './file-notes';
import { InlineReader } from './inline-reader';
import { type MacroScope, NO_MACROS } from './macros';
import { reportMisplacedCommand, reportNullCharacter } from './mistakes';
import type { BlockType, Include, Paragraph } from './paragraph';
import { ParagraphReader } from './paragraph-reader';
import { type ParseContext, type ParseState, PLAIN_OPTIONS, startOfFile } from './parse-state';
import type { ParsedFile } from './parsed-file';
import { Tokens } from './tokens';

export interface Parse {
  readonly parsed: ParsedFile;
  readonly after: ParseState;
  readonly usesDate: boolean;
}

/** Never fails: mistakes become diagnostics, and the text around them is kept. */
export function parseFile(file: SourceFile, before: ParseState, context: ParseContext): Parse {
  return new FileReader(file, before, context).read();
}

/** Parses text that is not part of a document, to see what it would mean. No flag is set, and nothing is included. */
export function parseAlone(file: SourceFile, macros: MacroScope = NO_MACROS): ParsedFile {
  return parseApart(file, startOfFile(macros));
}

/** Every paragraph of a file as it stands, whatever its conditions, with no macro expanded and no mistake reported. */
export function parseAsTyped(file: SourceFile): Paragraph[] {
  // That is how hidden text is parsed, and no heading ends a dropped section of depth 0.
  const { hiddenText, paragraphs } = parseApart(file, startOfFile(NO_MACROS, { depth: 0, condition: '' }));
  const hidden = hiddenText.flatMap(({ nodes }) => nodes as readonly Paragraph[]);
  return [...hidden, ...paragraphs].sort((a, b) => a.start - b.start);
}

function parseApart(file: SourceFile, before: ParseState): ParsedFile {
  return parseFile(file, before, {
    clock: { date: new Date(0), utc: true },
    cost: { expansions: 0, characters: 0 },
    isSet: () => false,
    option: (name) => PLAIN_OPTIONS[name],
    include: (_paragraph, _ordinal, state) => state,
  }).parsed;
}

/** Tells what sort of paragraph comes next, and hands it to its reader. */
class FileReader {
  private readonly tokens: Tokens;
  private readonly notes = new FileNotes();
  private readonly conditionals: Conditionals;
  private readonly blocks: BlockTracker;
  private readonly inlines: InlineReader;
  private readonly paragraphs: ParagraphReader;
  private includes = 0;

  constructor(
    file: SourceFile,
    before: ParseState,
    private readonly context: ParseContext,
  ) {
    const tokens = (this.tokens = new Tokens(file, before.macros, context.cost));
    this.conditionals = new Conditionals(tokens, this.notes, (name) => context.isSet(name));
    this.blocks = new BlockTracker(tokens, this.conditionals, before);
    this.inlines = new InlineReader(tokens, this.notes, this.conditionals, context);
    this.paragraphs = new ParagraphReader(this.inlines, this.blocks);
  }

  read(): Parse {
    const { tokens, blocks } = this;
    this.refuseNulls();
    while (!tokens.is('end')) {
      if (tokens.is('break') || tokens.is('space')) tokens.advance();
      else if (tokens.is('close') && blocks.inBlock) this.endBlock();
      else {
        const paragraph = this.paragraph();
        if (paragraph) blocks.add(paragraph);
        if (paragraph?.kind === 'include' && !tokens.hidden) this.include(paragraph);
      }
    }
    blocks.finish();
    const { file, macroUses, diagnostics } = tokens;
    const { hiddenText, conditionals, flagUses, todos, comments, extensions, typesNonAscii, usesDate } =
      this.notes;
    const { paragraphs, state } = blocks;
    return {
      parsed: {
        file,
        paragraphs,
        hiddenText,
        conditionals,
        flagUses,
        todos,
        macroUses,
        comments,
        extensions,
        typesNonAscii,
        diagnostics,
      },
      after: state,
      usesDate,
    };
  }

  private include(paragraph: Include): void {
    const after = this.context.include(paragraph, this.includes++, this.blocks.state);
    this.tokens.adopt(after.macros);
    this.blocks.resume(after, paragraph.end);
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
    if (name === 'if' && holdsParagraphs(tokens))
      return void this.blocks.startBranch(this.conditionals.open());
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
    tokens.passParagraph(this.blocks.inBranch);
    this.notes.comments.push(tokens.spanFrom(start));
    return undefined;
  }
}
