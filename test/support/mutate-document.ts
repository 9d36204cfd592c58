import { DIRECTIVES } from '../../main/compiler/config/table';
import { generateDocument } from './generate-document';
import { withAdditions } from './generator/additions';
import { directive } from './generator/directives';
import { Random } from './generator/random';

const COMMANDS =
  String.raw`\C{k0} \H{k1} \S \S9{k} \A{a} \U \title \copyright \versionid \b \n \n{k0} \dt \dd \c \e
  \rule \quote{ \lcont{ \note{ \warning{ \table{ \th \tr \| { } {} \ \# \#{ \. \- \_ \e{ \s{ \c{ \cw{ \cq{ \q{ \f{ \i{
  \i{} \ii{ \I{ \i\c{ \IM{tea} \see{tea} \seealso{pot} \k{k0} \K{k1} \k{ \k{book0} \R{k0}{ \R{step1}{x} \L{../a%20b.html}{
  \W{ \W{javascript:x}{ \B{book0} \BR{book0} \nocite{book0} \define{m0} \m0 \date \date{% \u \u000 \u000a \u001f \u007f
  \ud800 \uffff \u4e2d{ \u0301 \image{tea.png}{ \image{tea.png}{Tea} \G{tea.png} \image{broken.png}{} \G{none.jpg} \cfg{
  \footnote{ \footnote{x} \br \key{ \key{Ctrl++} \menu{a>b>} \tip{ \cell{ \cell{} \columns{right}{x} \caption{k0} \caption{c1}
  \listof{figures} \listof{tables} \listing{c} \listing{none}{sample.c} \listing{c}{sample.c}{boil} \image{tea.svg}{x}{0%}
  \image{tea.gif}{}{900cm} \G{tea.webp} \todo{ \if{pdf}{ \if{!(a|b)&}{ \else{ \only{text} \include{part.but} \include{a.but}
  \i{tea\|green} \cfg{topic-id}{A}{1} \cfg{dialect}{nsis} \cfg{draft}{true} \cfg{language}{ja} \cfg{language}{ar} \<br\> \<b\> \</b\> \<ul\>\<li\>`.split(
    /\s+/,
  );
const TEXT = [
  '\n',
  '\n\n',
  '\r',
  '\t',
  '\0',
  '\f',
  '\x1f',
  '\u2028',
  '\ufeff',
  '\u202e',
  '冷水',
  'שלום',
  '🫖',
  '\n.so x',
  "\n'br",
  '\n* Menu:',
  '*Note a::',
  '</script>',
  ']]>',
  ')(',
];
const VALUES = [
  '',
  '0',
  '1',
  '-1',
  '3',
  '0.5',
  '999',
  '-99999',
  '1e9',
  '99999999999999999999',
  'NaN',
  'true',
  'x',
  '../x',
  '%',
  '%k',
  '\\u4e2d',
  '\\u0301',
  '\\u000a',
  '\\\\',
  'UTF-16',
  'Shift-JIS',
  'ISO-2022-JP',
  '__proto__',
];
const EXTENSIONS = [
  '\\table{\n\\th A \\| \\e{B \\c{b}}\n\n\\tr \\i{one} \\| \\k{k0} \\| \\image{tea.png}{Tea}\n\n\\tr\n}',
  '\\note{\nMind the \\s{hot \\e{lid}}.\n\n\\warning{\n\\c steam\n}\n}',
  '\\image{tea.png}{A cup}',
  '\\see{cup} mug',
];

/** Input of any kind: random bytes, a jumble of markup, or a valid document, mostly after many random edits. */
export function mutateDocument(seed: number): Record<string, Buffer> {
  const random = new Random(seed);
  const noise = () => Buffer.from(random.several(1, 8, () => random.between(0, 255)));
  const scrap = () =>
    random.weighted<string>([
      [10, () => random.pick(COMMANDS) + random.pick(['', ' ', ' tea '])],
      [4, () => `\n\n${random.pick(COMMANDS)} `],
      [4, () => random.pick(TEXT)],
      [
        4,
        () =>
          `\n\n${directive(
            random.pick(Object.keys(DIRECTIVES)),
            random.several(0, 3, () => random.pick(VALUES)),
          )}\n\n`,
      ],
      [2, () => `\n\n${random.pick(EXTENSIONS)}\n\n`],
      [0.5, () => random.pick([...COMMANDS, ...TEXT, 'w']).repeat(random.between(2, 300))],
    ]);

  const edit = (bytes: Buffer) => {
    const at = random.between(0, bytes.length);
    const from = random.between(0, bytes.length);
    const inserted = random.weighted<Buffer>([
      [8, () => Buffer.from(scrap())],
      [2, () => bytes.subarray(from, from + random.between(0, 200))],
      [0.3, noise],
    ]);
    return Buffer.concat([
      bytes.subarray(0, at),
      inserted,
      bytes.subarray(at + random.pick([0, 0, 1, 10, 200])),
    ]);
  };

  if (random.chance(0.05)) return { 'a.but': Buffer.concat(random.several(0, 200, noise)) };
  if (random.chance(0.3)) return { 'a.but': Buffer.from(random.several(1, 150, scrap).join('')) };
  const plain = generateDocument(seed);
  const generated = random.chance(0.6) ? withAdditions(plain, seed) : plain;
  if (generated !== plain && random.chance(0.3)) return generated;
  const files = Object.entries(generated);
  return Object.fromEntries(
    files.map(([name, bytes]) => [
      name,
      random.several(1, 30, () => edit).reduce((each, change) => change(each), bytes),
    ]),
  );
}
