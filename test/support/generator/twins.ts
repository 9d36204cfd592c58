import { Random } from './random';

/** The same text twice: with conditions and includes, and as it would be typed without them. */
type Pair = [source: string, twin: string];

const FLAGS = ['win', 'mac', 'pro'];
const WORDS = ['tea', 'pot', 'well-brewed', 'Water', 'lid,', 'slowly.', 'é'];

/** A document for one format that uses `\if`, `\else`, `\only` and `\include`, and its twin written out in full. */
export function generateTwins(seed: number, format: string) {
  const random = new Random(seed);
  const flags = FLAGS.filter(() => random.chance(0.5));
  const included: Record<string, string> = {};
  let names = 0;

  const same = (text: string): Pair => [text, text];
  const join = (pairs: Pair[], between: string): Pair =>
    [0, 1].map((side) =>
      pairs
        .map((pair) => pair[side])
        .filter(Boolean)
        .join(between),
    ) as Pair;
  const wrap = (before: string, [source, twin]: Pair, after = ''): Pair => [
    before + source + after,
    before + twin + after,
  ];

  function condition(depth = 0): [string, boolean] {
    const name = random.pick([...FLAGS, format, 'man', 'pdf']);
    if (depth > 1 || random.chance(0.6)) return [name, name === format || flags.includes(name)];
    const [[a, first], [b, second]] = [condition(depth + 1), condition(depth + 1)];
    return random.pick<[string, boolean]>([
      [`not (${a})`, !first],
      [`(${a}) and (${b})`, first && second],
      [`(${a}) or (${b})`, first || second],
    ]);
  }

  function either(make: () => Pair, edge: string): Pair {
    const [test, holds] = condition();
    const first = make();
    const second = random.chance(0.4) ? make() : undefined;
    const otherwise = second ? `${random.pick(['', ' ', '\n'])}\\else{${edge}${second[0]}${edge}}` : '';
    return [`\\if{${test}}{${edge}${first[0]}${edge}}${otherwise}`, holds ? first[1] : (second?.[1] ?? '')];
  }

  const word = () => same(random.pick(WORDS));
  function text(depth = 0): Pair {
    const part = () =>
      random.weighted<Pair>([
        [4, word],
        [1, () => wrap('\\e{', word(), '}')],
        [1, () => wrap('\\i{', either(word, '').map((side) => `x${side}`) as Pair, '}')],
        [depth < 2 ? 2 : 0, () => either(() => text(depth + 1), '')],
      ]);
    const parts = random.several(0, 4, part);
    parts.splice(random.between(0, parts.length), 0, word());
    return join(parts, random.pick([' ', ' ', '\n']));
  }

  function inFile([source, twin]: Pair): Pair {
    const name = `part${names++}.but`;
    included[name] = source;
    return [`\\include{${name}}`, twin];
  }

  function macro(): Pair {
    const name = `m${names++}`;
    const [test, holds] = condition();
    return [
      `\\if{${test}}{\\define{${name}} yes}\\else{\\define{${name}} no}\n\nIt is \\${name}.`,
      `\\define{${name}} ${holds ? 'yes' : 'no'}\n\nIt is \\${name}.`,
    ];
  }

  function table(): Pair {
    const row = () => wrap('\\tr ', join([text(1), text(1)], ' \\| '));
    const rows = random.several(0, 3, () => random.pick([row, () => either(row, '')])());
    return wrap('\\table{\n', join([row(), ...rows], '\n'), '\n}');
  }

  function blocks(depth = 0): Pair {
    const inner = () => blocks(depth + 1);
    const item = () => wrap(random.pick(['\\b ', '\\n ']), text());
    const nests = depth < 3 ? 1 : 0;
    const block = () =>
      random.weighted<Pair>([
        [4, () => wrap('Then ', text())],
        [2, item],
        [1, () => either(item, '')],
        [1, () => same('\\c if (hot) {\n\\c   pour();')],
        [0.3, () => same(`\\cfg{chapter}{${random.pick(['Part', 'Book'])}}`)],
        [0.5, macro],
        [0.5, table],
        [nests * 2, () => either(inner, '\n')],
        [nests, () => inFile(inner())],
        [nests / 2, () => wrap('\\quote{\n', inner(), '\n\n}')],
        [nests / 2, () => join([item(), wrap('\\lcont{\n', inner(), '\n\n}')], '\n\n')],
      ]);
    return join(random.several(1, 3, block), '\n\n');
  }

  function section(depth: number): Pair {
    const heading = wrap(`\\${'CHS'[depth]}{k${names++}} A `, text(1));
    const [test, holds] = condition();
    const only: Pair = [random.chance(0.3) ? `\\only{${test}}` : '', ''];
    const children = depth < 2 ? random.several(0, 2, () => section(depth + 1)) : [];
    const [source, twin] = join([heading, only, blocks(), ...children], '\n\n');
    const whole: Pair = [source, only[0] && !holds ? '' : twin];
    return random.chance(0.3) ? inFile(whole) : whole;
  }

  const start = same('\\cfg{flags}{win}{mac}{pro}\n\n\\title Tea\n\n\\C{first} First');
  const [source, twin] = join([start, ...random.several(1, 3, () => section(0))], '\n\n');
  return { source, included, flags, twin };
}
