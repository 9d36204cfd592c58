import { ROFF_GLYPHS } from '../../compiler/formats/man/glyph-names';

export interface Font {
  readonly bold: boolean;
  readonly italic: boolean;
}

export interface ManRun extends Font {
  readonly text: string;
}

export const ROMAN: Font = { bold: false, italic: false };
export const BOLD: Font = { bold: true, italic: false };

const NO_BREAK_SPACE = '\u00a0';

/** What a backslash and one character stand for. Any other character stands for itself. */
const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  e: '\\',
  ' ': NO_BREAK_SPACE,
  '~': NO_BREAK_SPACE,
  "'": '´',
  '&': '',
  '%': '',
  ':': '',
  '|': '',
  '^': '',
  c: '',
};

/** Characters by the escapes that name them, such as `\(bu`. */
const NAMED_CHARACTERS = new Map([
  ...[...ROFF_GLYPHS].map(([character, escape]) => [escape, character] as const),
  ['\\(aq', "'"],
  ['\\(hy', '‐'],
]);

const NAME = String.raw`\(..|\[[^\]]*\]|.`;
const ESCAPE = new RegExp(String.raw`\\(?:".*|([f*])(${NAME})|(${NAME}))`, 'gu');

/** Reads roff's running text. As in roff, a font lasts from one line to the next. */
export class RoffTextReader {
  readonly strings = new Map<string, string>();
  private font = ROMAN;
  private previousFont = ROMAN;

  setFont(font: Font): void {
    this.font = this.previousFont = font;
  }

  /** Adds a line's text to `runs`, which it returns. */
  read(line: string, runs: ManRun[] = []): ManRun[] {
    let from = 0;
    for (const escape of line.matchAll(ESCAPE)) {
      const [whole, command, argument = '', character] = escape;
      this.add(curled(line.slice(from, escape.index)), runs);
      if (command === 'f') this.changeFont(bare(argument));
      else if (command === '*') this.add(this.strings.get(bare(argument)) ?? '', runs);
      else if (character) this.add(characterFor(character), runs);
      from = escape.index + whole.length;
    }
    this.add(curled(line.slice(from)), runs);
    return runs;
  }

  plain(line: string): string {
    return this.read(line)
      .map((run) => run.text)
      .join('');
  }

  private add(text: string, runs: ManRun[]): void {
    if (!text) return;
    const { bold, italic } = this.font;
    const last = runs.at(-1);
    if (last?.bold === bold && last.italic === italic)
      runs[runs.length - 1] = { ...last, text: last.text + text };
    else runs.push({ text, bold, italic });
  }

  private changeFont(name: string): void {
    const next =
      name === 'P' || name === ''
        ? this.previousFont
        : { bold: name.includes('B'), italic: name.includes('I') };
    this.previousFont = this.font;
    this.font = next;
  }
}

/** A request's arguments, still with their escapes. Within quotes, two quotes stand for one. */
export function splitArguments(text: string): string[] {
  return [...text.matchAll(/"((?:[^"]|"")*)"?|(?:\\.|[^ ])+/g)].map(([whole, quoted]) =>
    quoted === undefined ? whole : quoted.replaceAll('""', '"'),
  );
}

function bare(name: string): string {
  if (name.length === 1) return name;
  return name.startsWith('[') ? name.slice(1, -1) : name.replace(/^\(/, '');
}

/** Unescaped, these two are quotation marks. */
function curled(text: string): string {
  return text.replaceAll('`', '‘').replaceAll("'", '’');
}

function characterFor(escape: string): string {
  if (!/^[([]./.test(escape)) return SIMPLE_ESCAPES[escape] ?? escape;
  return NAMED_CHARACTERS.get(`\\(${bare(escape)}`) ?? '\ufffd';
}
