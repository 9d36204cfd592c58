import { Random } from '../support/generator/random';
import type { Texts } from './in-memory';

export const PICTURE = 'pictures/lid.png';
export const FLAGS = ['f1', 'f2'];
const FILES = ['a.but', 'b.but', 'part/c.but'];

/**
 * A small project with no problems, full of what makes refactoring hard: macros that call macros or supply
 * names, comments, settings in mid-section, `\lcont`, and index lines. Each `w1`, `w2`... occurs in the source once.
 * With `hasEditions` it also has conditions on `FLAGS`, and included files, one of which may be read many times.
 */
export function generateProject(random: Random, hasEditions = false): Texts {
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

  const texts: Texts = {};
  const editionWeight = hasEditions ? 1 : 0;
  let folder = '';
  const condition = () => random.pick(['f1', 'f2', 'not f1', 'f1 and f2', 'f1 or not f2']);
  /** Makes text whose names nothing outside it uses, since it may be hidden. */
  const apart = (make: () => string) => {
    const lists = [macros, keywords, tags].map((list) => ({ list, length: list.length }));
    const made = make();
    for (const { list, length } of lists) list.length = length;
    return made;
  };
  const conditional = (make: () => string, padding = '') => {
    const branch = () => `{${padding}${apart(make)}${padding}}`;
    return `\\if{${condition()}}${branch()}${random.chance(0.4) ? `${random.pick(['', '\n'])}\\else${branch()}` : ''}`;
  };
  const toRoot = () => (folder ? '../' : '');
  const include = (make: () => string, name = `inc/${++count}.but`) => {
    const outer = folder;
    folder = 'inc';
    texts[name] ??= `${make()}\n`;
    folder = outer;
    return `\\include{${toRoot()}${name}}`;
  };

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
      [0.3, () => `\\image{${toRoot()}${PICTURE}}{${word()}}`],
      [editionWeight, () => conditional(text)],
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
      [level < 2 ? editionWeight : 0, () => conditional(() => body(level + 1) + gap() + text(), '\n')],
      [level < 2 ? editionWeight / 2 : 0, () => include(text)],
      [
        editionWeight / 2,
        () => include(() => `${word()} \\i{t${++count}} \\k{${keywords[0]}}`, 'inc/shared.but'),
      ],
      [3, () => random.several(1, 2, () => item(level)).join(gap())],
      [1, () => `\\c ${word()} { \\ ${word()}\n\\c ${word()}`],
      [1, () => `\\# ${word()}`],
      [level < 2 ? 1 : 0, () => block(random.pick(['quote', 'note']), level)],
      [0.5, () => `\\table{\n\\th ${word()}\\| ${word()}\n\\tr ${word()} \\| ${word()}\n}`],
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
  /** A section that may be hidden. Whatever follows is under a heading that does not need it. */
  const optionalSection = () => {
    const level = Math.min(depth + random.between(0, 1), 3);
    const own = (under = '') => `\\${'CHS'[level - 1]}{${keyword()}} ${word()}${under}${gap()}${body(1)}`;
    const child = () =>
      level < 3 && random.chance(0.4) ? `${gap()}\\${'CHS'[level]}{${keyword()}} ${word()}` : '';
    const section = random.pick([
      () => apart(() => own(`${gap()}\\only{${condition()}}`) + child()),
      () => conditional(() => own() + child(), '\n\n'),
      () => conditional(() => include(() => own() + child()), '\n'),
      () => include(() => own() + child()),
    ])();
    depth = random.between(1, level);
    return `${section}${gap()}\\${'CHS'[depth - 1]}{${keyword()}} ${word()}`;
  };
  const paragraph = () =>
    random.weighted([
      [2 * editionWeight, optionalSection],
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

  for (; file < FILES.length; file++) {
    folder = file === 2 ? 'part' : '';
    const declaration = hasEditions ? ['\\cfg{flags}{f1}{f2}'] : [];
    const paragraphs = [
      ...(file === 0 ? [...declaration, heading()] : []),
      ...random.several(3, 9, paragraph),
    ];
    texts[FILES[file]] = paragraphs.join(gap()) + random.pick(['', '\n', '\n\n']);
  }
  return texts;
}
