import type { SourceFile } from '../source/source-file';
import { BlockTracker } from './blocks';
import { atCodeParagraph, readCodeParagraph } from './code-paragraphs';
import { commandName, COMMANDS } from './commands';
import { commonParagraphs } from './common-paragraphs';
import type { Clock } from './dates';
import { Findings } from './findings';
import { InlineReader } from './inline-reader';
import type { MacroCost, MacroScope } from './macro-scope';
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
export function parseFile(
  file: SourceFile,
  macros: MacroScope,
  cost: MacroCost,
  clock: Clock,
  shortCut = commonParagraphs,
): Parse {
  const tokens = new Tokens(file, macros, cost);
  const findings = new Findings(file.text);
  const paragraphs = new FileReader(tokens, findings, clock).read(shortCut);
  const { references, indexTerms, images, comments, extensions, typesNonAscii, usesDate } = findings;
  const { macroUses, diagnostics } = tokens;
  return {
    parsed: {
      file,
      paragraphs,
      references,
      indexTerms,
      images,
      macroUses,
      comments,
      extensions,
      typesNonAscii,
      diagnostics,
    },
    macros: tokens.macros,
    usesDate,
  };
}

/** Tells what sort of paragraph comes next, and hands it to its reader. */
class FileReader {
  private readonly blocks: BlockTracker;
  private readonly inlines: InlineReader;
  private readonly paragraphs: ParagraphReader;

  constructor(
    private readonly tokens: Tokens,
    private readonly findings: Findings,
    clock: Clock,
  ) {
    this.blocks = new BlockTracker(tokens);
    this.inlines = new InlineReader(tokens, findings, clock);
    this.paragraphs = new ParagraphReader(this.inlines, this.blocks);
  }

  read(shortCut: typeof commonParagraphs): Paragraph[] {
    const { tokens, blocks } = this;
    const readCommon = shortCut(tokens, this.findings, blocks);
    this.refuseNulls();
    while (!tokens.is('end')) {
      if (tokens.is('break') || tokens.is('space')) tokens.advance();
      else if (tokens.is('close') && blocks.inBlock) this.endBlock();
      else if (!readCommon()) {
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
    const place = COMMANDS.get(commandName(tokens.text) ?? '')?.place ?? 'inline';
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
    if (atCodeParagraph(tokens)) return readCodeParagraph(tokens, this.findings);
    const start = tokens.start;
    const openedHere = tokens.isCommand('quote') || tokens.isCommand('lcont');
    if (!openedHere) tokens.expand('paragraph start');
    if (!tokens.is('command')) return this.paragraphs.prose(start);
    const name = commandName(tokens.text) ?? '';
    const info = COMMANDS.get(name);
    if (name === '#') return this.comment(start);
    if (name === 'u' && this.skipSpacer()) return undefined;
    if (!info || info.place === 'inline') return this.paragraphs.prose(start);
    if (info.extension) this.findings.extensions.push({ span: tokens.span(), what: `\\${name}` });
    if (info.place === 'paragraph') return this.paragraphs.command(name);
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
    this.findings.comments.push(tokens.spanFrom(start));
    return undefined;
  }

  /** XTrackCAD's manual spaces things out with paragraphs of only `\u000`. */
  private skipSpacer(): boolean {
    const { tokens, findings } = this;
    const spacer = /\\u0+[ \t]*(\n[ \t]*(\n|$)|$)/y;
    spacer.lastIndex = tokens.start;
    if (!spacer.test(tokens.file.text)) return false;
    findings.extensions.push({ span: tokens.span(), what: 'a paragraph of only \\u000' });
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
