// Random use of the markup that Plaice adds to Halibut's, for what must hold of any valid document.
import { Inlines } from './inlines';
import { Random } from './random';

const base64 = (text: string) => Buffer.from(text, 'base64');

/** The files that generated and mutated documents name. The GIF, WebP and SVG are red on the left and blue on the right. */
export const NAMED_FILES = {
  'tea.png': base64(
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ/pLvAAAAAElFTkSuQmCC',
  ),
  'tea.gif': base64(
    'R0lGODlhAgACAPEAAP8AAAAA/////wAAACH5BAAAAAAAIf8LSW1hZ2VNYWdpY2sNZ2FtbWE9MC40NTQ1NQAsAAAAAAIAAgAAAgJEXAA7',
  ),
  'tea.webp': base64('UklGRh4AAABXRUJQVlA4TBEAAAAvAUAAAA8Q87//8x8OMqL/AQA='),
  'tea.svg': Buffer.from(
    '<svg viewBox="0 0 2 2"><path d="M0 0h1v2H0z" fill="red"/><path d="M1 0h1v2H1z" fill="blue"/></svg>',
  ),
  'broken.png': Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
  'sample.c': Buffer.from('int main() {\n  // ANCHOR: boil\n  boil("now");\n  // ANCHOR_END: boil\n}\n'),
  'part.but': Buffer.from('An included paragraph\\footnote{With a note.}.\n'),
};

const PICTURES = ['tea.png', 'tea.gif', 'tea.webp', 'tea.svg'];
const WIDTHS = ['', '', '{10%}', '{100%}', '{2cm}', '{40pt}'];
const CONDITIONS = ['pdf', 'text', 'html', 'man', 'site'];

/** The same files, and one more whose chapters use the additions. The same seed gives the same bytes. */
export function withAdditions(files: Record<string, Buffer>, seed: number): Record<string, Buffer> {
  return { ...files, 'additions.but': Buffer.from(new AdditionsGenerator(new Random(seed)).source()) };
}

class AdditionsGenerator {
  private readonly inlines: Inlines;
  private serial = 0;

  constructor(private readonly random: Random) {
    this.inlines = new Inlines(random);
  }

  source() {
    const { random } = this;
    const chapters = random.several(1, 3, (at) => [
      `\\C{added${at}} ${this.inlines.plainWord()}`,
      ...(at > 0 && random.chance(0.2) ? [`\\only{${random.pick(CONDITIONS)}}`] : []),
      `\\cfg{topic-id}{IDH_${at}}${random.pick(['', `{${at}}`])}`,
      ...this.blocks(at === 0 ? 'top' : 'nested', 8),
    ]);
    return `${chapters.flat().join('\n\n')}\n`;
  }

  /** Only captions in the first chapter are referred to, since a condition may hide the others. */
  private blocks(place: 'top' | 'nested' | 'cell', most: number, depth = 0): string[] {
    const { random } = this;
    const within = (command: string) => [
      `\\${command}{`,
      ...this.blocks(place === 'cell' ? place : 'nested', 3, depth + 1),
      '}',
    ];
    const captioned = (block: string[]) => {
      if (random.chance(0.4)) return block;
      const keyword = `caption${this.serial++}`;
      const caption = `\\caption{${keyword}} ${this.inlines.text(1, 6)}`;
      if (place === 'top') this.inlines.keywords.push(keyword);
      return [...block, caption];
    };
    const nests = depth < 2 ? 1 : 0;
    const block = () =>
      random.weighted<string[]>([
        [6, () => [this.text(random.pick([8, 60]))]],
        [2, () => captioned([this.picture()])],
        [
          1,
          () =>
            captioned([
              random.pick([
                '\\listing{c}\n\\c return "tea"; // hot',
                '\\listing{c}{sample.c}',
                '\\listing{c}{sample.c}{boil}',
              ]),
            ]),
        ],
        [place === 'cell' ? 0 : 2 * nests, () => captioned(this.table(depth))],
        [
          2,
          () => [
            `\\${random.pick(['b', 'n'])} ${this.text(8)}`,
            ...(nests && random.chance(0.3) ? within('lcont') : []),
          ],
        ],
        [nests, () => within(random.pick(['tip', 'note', 'warning', 'quote']))],
        [nests, () => within(`if{${random.pick(CONDITIONS)}}`)],
        [0.5, () => [`\\listof{${random.pick(['figures', 'tables', 'listings'])}}`]],
        [0.3, () => [random.pick(['\\include{part.but}', '\\rule'])]],
      ]);
    return random.several(1, most, block).flat();
  }

  private table(depth: number) {
    const { random } = this;
    const columns = random.between(1, 4);
    const each = <T>(make: () => T) => random.several(columns, columns, make);
    const rows = random.several(1, 4, (at) => {
      const command = at === 0 && random.chance(0.6) ? '\\th' : '\\tr';
      if (random.chance(0.5)) return [`${command} ${each(() => this.text(6)).join(' \\| ')}`];
      return [command, ...each(() => ['\\cell{', ...this.blocks('cell', 3, depth + 1), '}']).flat()];
    });
    const alignments = each(() => `{${random.pick(['left', 'centre', 'right'])}}`).join('');
    return ['\\table{', ...(random.chance(0.5) ? [`\\columns${alignments}`] : []), ...rows.flat(), '}'];
  }

  private picture() {
    return `\\image{${this.random.pick(PICTURES)}}{${this.inlines.plainWord()}}${this.random.pick(WIDTHS)}`;
  }

  private text(most: number): string {
    const { random, inlines } = this;
    const addition = () =>
      random.weighted([
        [3, () => `\\footnote{${inlines.text(1, random.pick([6, 6, 200]))}}`],
        [2, () => `\\br ${inlines.plainWord()}`],
        [1, () => ` \\key{${random.pick(['Ctrl+S', 'Ctrl++', 'F1'])}}`],
        [1, () => ` \\menu{${random.pick(['File > Save As', 'OK'])}}`],
        [1, () => ` ${this.picture()}`],
        [1, () => ` \\if{${random.pick(CONDITIONS)}}{${inlines.plainWord()}}\\else{${inlines.plainWord()}}`],
        [1, () => `\\I{${inlines.plainWord()} \\| ${inlines.plainWord()}}`],
        [0.3, () => ` \\todo{${inlines.plainWord()}}`],
      ]);
    return random
      .several(
        1,
        2,
        () => `${inlines.plainWord()} ${inlines.text(1, most)}${random.chance(0.6) ? addition() : ''}`,
      )
      .join(' ');
  }
}
