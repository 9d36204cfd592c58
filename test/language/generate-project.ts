import { Random } from '../support/generator/random';
import type { Texts } from './in-memory';

export const PICTURE = 'pictures/lid.png';
const FILES = ['a.but', 'b.but', 'part/c.but'];

/**
 * A small project with no problems, full of what makes refactoring hard: macros that call macros or supply
 * names, comments, settings in mid-section, `\lcont`, and index lines. Each `w1`, `w2`... occurs in the source once.
 */
export function generateProject(random: Random): Texts {
  let count = 0;
  let file = 0;
  let depth = 0;
  const word = () => `w${++count}`;
  const macros: string[] = [];
  const keywords: string[] = [];
  const tags: string[] = [];
  const added = (list: string[], name: string) => (list.push(name), name);
  const known = (list: string[], use: (name: string) => string) => () =>
    list.length > 0 ? use(random.pick(list)) : word();
  const tag = () => (tags.length > 0 && random.chance(0.4) ? random.pick(tags) : added(tags, `t${++count}`));
  const keyword = () => added(keywords, `k${++count}`);
  const gap = () => random.pick(['\n\n', '\n\n', '\n\n\n', '\n \n']);

  const phrase = (): string =>
    random.weighted([
      [8, word],
      [1, () => `\\${random.pick(['e', 's', 'q', 'cq'])}{${word()}${random.pick([' ', '\n'])}${word()}}`],
      [1, () => `\\c{${word()}|${word()}}`],
      [1, () => `| ${word()}`],
      [1, () => `\\\\ \\{ ${word()} \\} \\u00e9{e}`],
      [1, () => `\\W{http://a/b|c}${random.pick(['', '\\cw'])}{${word()}}`],
      [1, () => `\\#{${word()}}`],
      [3, () => `\\${random.pick(['i', 'i', 'I', 'ii', 'i\\c', 'i\\e'])}{${tag()}}`],
      [2, known(macros, (name) => `\\${name}`)],
      [0.5, known(macros, (name) => `\\i{\\${name}}`)],
      [2, known(keywords, (name) => random.pick([`\\k{${name}}`, `\\R{${name}}{${word()}}`]))],
      [0.3, () => `\\image{${file === 2 ? '../' : ''}${PICTURE}}{${word()}}`],
    ]);
  const text = () => word() + random.several(0, 4, () => random.pick([' ', ' ', '\n']) + phrase()).join('');
  const block = (name: string, level: number) => {
    const padding = random.pick(['\n\n', '\n', ' ']);
    const inner = random.several(0, 2, () => body(level + 1) + gap()).join('');
    return `\\${name}{${padding}${inner}${text()}${padding}}`;
  };
  const item = (level: number) => {
    const marker = random.weighted([
      [3, () => random.pick(['\\b', '\\n', '\\dd'])],
      [1, () => `\\n{${keyword()}}`],
    ]);
    return `${marker} ${text()}${level < 2 && random.chance(0.5) ? gap() + block('lcont', level) : ''}`;
  };
  const body = (level: number): string =>
    random.weighted([
      [5, text],
      [3, () => random.several(1, 2, () => item(level)).join(gap())],
      [1, () => `\\c ${word()} { \\ ${word()}\n\\c ${word()}`],
      [1, () => `\\# ${word()}`],
      [level < 2 ? 1 : 0, () => block(random.pick(['quote', 'note']), level)],
      [0.5, () => `\\table{\n\\th ${word()} \\| ${word()}\n\\tr ${word()} \\| ${word()}\n}`],
    ]);
  const definition = () => {
    const [inner, outer] = [`m${++count}`, `m${++count}`];
    const call = macros.length > 0 ? ` \\${random.pick(macros)}` : '';
    const lines = [`\\define{${outer}} \\${inner} v${count}`, `\\define{${inner}} V${count}${call}`];
    macros.push(inner, outer);
    return (random.chance(0.5) ? lines : lines.reverse()).join(gap());
  };
  /** A paragraph that is typed in a macro's body, and then used. */
  const throughMacro = (markup: string) => `\\define{p${++count}} ${markup}${gap()}\\p${count}`;
  const sometimesThroughMacro = (markup: string) => (random.chance(0.15) ? throughMacro(markup) : markup);
  const heading = () => {
    depth = random.between(1, Math.min(depth + 1, 3));
    const comment = random.chance(0.4) ? `\\# above-k${count + 1}${gap()}` : '';
    const markup = `\\${'CHS'[depth - 1]}{${keyword()}} ${word()}`;
    return comment ? comment + markup : sometimesThroughMacro(markup);
  };
  const paragraph = () =>
    random.weighted([
      [4, heading],
      [8, () => body(0)],
      [1.5, definition],
      [1, () => `\\cfg{${random.pick(['contents', 'index', 'html-author'])}}{${word()}}`],
      [0.5, () => `\\cfg{winhelp-topic}{${word()}}`],
      [0.5, () => throughMacro(`\\n{${keyword()}} ${word()}`)],
      [1, known(tags, (name) => sometimesThroughMacro(`\\IM{${name}} e${++count}`))],
      [
        0.5,
        known(tags, (name) => `\\IM{${name}} ${known(macros, (macro) => `\\${macro}`)().replace(/^w/, 'e')}`),
      ],
      [1, known(tags, (name) => `\\see{s${++count}} ${name}`)],
    ]);

  const texts: Texts = {};
  for (; file < FILES.length; file++) {
    const paragraphs = [...(file === 0 ? [heading()] : []), ...random.several(3, 9, paragraph)];
    texts[FILES[file]] = paragraphs.join(gap()) + random.pick(['', '\n', '\n\n']);
  }
  return texts;
}
