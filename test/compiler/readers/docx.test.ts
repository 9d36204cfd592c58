import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readDocx } from '../../../main/compiler/readers/docx/read-docx';
import { ImportError } from '../../../main/compiler/readers/reader';
import { readReview } from '../../../main/language/review/read-review';
import { render } from '../../support/compile';
import { imported } from './imported';

const PICTURE = readFileSync(new URL('../../cases/kettle/kettle.png', import.meta.url));
const FROM_LIBREOFFICE = readFileSync(new URL('../../language/review/reviewed.docx', import.meta.url));

const written = async (source: string) =>
  (await render('docx', source, { files: { 'lid.png': PICTURE } })).files['output.docx'];

/** Our own package, with another body. */
async function withBody(body: string) {
  const parts = unzipSync(await written('Text'));
  return zipSync({
    ...parts,
    'word/document.xml': Buffer.from(`<w:document><w:body>${body}</w:body></w:document>`),
  });
}

const run = (text: string, properties = '') => `<w:r><w:rPr>${properties}</w:rPr><w:t>${text}</w:t></w:r>`;
const p = (content: string, style = 'Normal') =>
  `<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr>${content}</w:p>`;
const mark = (type: string) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const field = (instruction: string, result: string) =>
  `${mark('begin')}<w:r><w:instrText>${instruction}</w:instrText></w:r>${mark('separate')}${result}${mark('end')}`;

test('what Plaice writes comes back as it was typed', async () => {
  const source = [
    '\\C{first-use} Tea',
    '\\e{Hot} \\s{<&>} \\c{x}\\footnote{See \\W{https://example.org/}{this}.} in\n\\k{b}.',
    '\\K{one} has \\i{lids}, \\key{Ctrl+C} and \\menu{File > Open}.',
    '\\n One',
    '\\lcont{',
    '\\b Inner',
    '\\c a\n\\c   b',
    '}',
    '\\n Two',
    '\\quote{Quoted}',
    '\\dt Term',
    '\\dd Meaning',
    '\\b After',
    '\\warning{',
    'Hot',
    '\\c stop',
    'Very hot',
    '}',
    '\\H{b} Pots',
    '\\table{\n\\columns{left}{right}\n\\th Size \\| Litres\n\\tr Small \\| 1\n}',
    '\\caption{one} Sizes',
    '\\image{pictures/image1.png}{The lid}{72pt}',
    '\\caption{two} From above',
    '\\A{more} Extras',
    'See \\k{first-use}.',
  ].join('\n\n');
  const { body, report, made } = await imported({
    'a.docx': await written(`\\title T\n\n${source.replace('pictures/image1', 'lid')}`),
  });
  expect(body).toBe(source);
  expect(report).toEqual([]);
  expect(Buffer.from(made['pictures/image1.png'])).toEqual(PICTURE);
});

test("pandoc's lists, code, definitions, captions and notes come through", async () => {
  const markdown =
    '# A\n\nText[^1] and [b](#b).\n\n1. One\n\n   More.\n\n   ```c\n   int x;\n   ```\n2. Two\n\n> Quote\n\nTerm\n:   Meaning\n\n' +
    '# B\n\n| H |\n|---|\n| c |\n\n: Cap\n\n[^1]: Note.\n';
  const { body } = await imported({
    'a.docx': execFileSync('pandoc', ['-t', 'docx', '-o', '-'], { input: markdown }),
  });
  expect(body.split(/\n+/).join(' ')).toBe(
    '\\C{a} A Text\\footnote{Note.} and \\R{b}{b}. \\n One \\lcont{ More. \\c int x; } \\n Two \\quote{Quote} \\dt Term \\dd Meaning ' +
      '\\C{b} B \\table{ \\th H \\tr c } \\caption{cap} Cap',
  );
});

test("LibreOffice's tracked changes are accepted, and the report has its comments and deleted words", async () => {
  const { body, report } = await imported({ 'a.docx': FROM_LIBREOFFICE });
  expect(body.replaceAll('\n', ' ')).toContain('\\i{kettle} with fresh water \\{from a\\\\b tap\\}');
  expect(body).toContain('\\b Keep the base dry.\n\n\\b Unplug it first.');
  expect(report.join('\n')).toMatch(/comment "Is it red on every model\?".*deletion of "cold"/s);
});

test("Word's own fields, text boxes and code without styles come through", async () => {
  const mono = '<w:rFonts w:ascii="Consolas"/>';
  const box = `<w:txbxContent>${p(run('Boxed'))}</w:txbxContent>`;
  const { body, report } = await imported({
    'a.docx': await withBody(
      p(field('TOC \\o', run('Old contents')), 'TOC1') +
        p(`<w:bookmarkStart w:name="_Ref1"/>${run('One')}`, 'Heading1') +
        p(
          run('See Chap') +
            run('ter ') +
            field('REF _Ref1 \\r \\h', run('1')) +
            field('XE "lid:a\\:b;sort"', '') +
            run('.'),
        ) +
        p(
          field('HYPERLINK "https://example.org/" \\l "top"', run('Site')) +
            run(' x') +
            run('2', '<w:vertAlign w:val="superscript"/>'),
        ) +
        p(run('one()', mono)) +
        p(run('  two()', mono)) +
        p(
          `<w:r><mc:AlternateContent><mc:Choice><w:drawing>${box}</w:drawing></mc:Choice><mc:Fallback><w:pict>${box}</w:pict></mc:Fallback></mc:AlternateContent></w:r>`,
        ) +
        p(run('Two'), 'Heading1'),
    ),
  });
  expect(body).toBe(
    '\\C{one} One\n\nSee \\K{one}\\I{lid, a:b}.\n\n\\W{https://example.org/#top}{Site} x2\n\n\\c one()\n\\c   two()\n\nBoxed\n\n\\C{two} Two',
  );
  expect(report).toEqual([expect.stringMatching(/paragraph 4.*superscript text "2"/)]);
});

test('a "see" entry of the index is reported', async () => {
  const { report } = await imported({ 'a.docx': await written('\\i{lid}\n\n\\see{cover} lid') });
  expect(report).toEqual([expect.stringContaining('"cover, see lid" is left out')]);
});

test("a picture in the caption's style is the figure that the caption names", async () => {
  const parts = unzipSync(await written('\\image{lid.png}{Lid}\n\n\\caption{top} From above'));
  const xml = `${Buffer.from(parts['word/document.xml'])}`.replace('w:val="Figure"', 'w:val="Caption"');
  const { body } = await imported({ 'a.docx': zipSync({ ...parts, 'word/document.xml': Buffer.from(xml) }) });
  expect(body).toMatch(/^\\image.*\n\n\\caption\{top\} From above$/);
});

function withSize(zip: Uint8Array, name: string, size: number) {
  const copy = Buffer.from(zip);
  copy.writeUInt32LE(size, copy.lastIndexOf(name) - 46 + 24);
  return copy;
}

test('a file that is damaged, encrypted or huge gets a clear error', async () => {
  const sound = await withBody(p(run('x'.repeat(100_000))));
  const compound = Buffer.from('d0cf11e0a1b11ae1', 'hex');
  const cases = [
    [Buffer.from('plain text'), 'not a Word document'],
    [Buffer.alloc(0), 'not a Word document'],
    [compound, 'old format'],
    [Buffer.concat([compound, Buffer.from('EncryptedPackage', 'utf16le')]), 'encrypted'],
    [sound.subarray(0, sound.length / 2), 'cut short'],
    [zipSync({ a: Buffer.from('a') }), 'no document'],
    [await withBody('<w:p>'), 'not sound XML'],
    [await withBody('<a>'.repeat(50_000) + '</a>'.repeat(50_000)), 'nested too deeply'],
    [await withBody(p(mark('begin').repeat(1000))), 'nested too deeply'],
    [await withBody('<a/>'.repeat(2_000_001)), 'more than 2000000 XML tags'],
    [withSize(sound, 'word/document.xml', 2 ** 31), 'more than 32 MB'],
    // A zip bomb may claim to be small.
    [withSize(sound, 'word/document.xml', 100), 'cannot be unpacked'],
  ];
  for (const [bytes, message] of cases) expect(() => readDocx('a.docx', bytes)).toThrow(message);
});

test('a scrambled file is read or refused, and never crashes either reader', async () => {
  const ours = await written(
    '\\C{a} A \\k{a}\n\n\\n \\i{x}\\footnote{y}\n\n\\lcont{\\table{\n\\th a\n}}\n\n\\image{lid.png}{L}\n\n\\caption{c} C',
  );
  let seed = 1;
  const below = (limit: number) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const pick = (list) => list[below(list.length)];
  const outcomes = { read: 0, refused: 0 };
  for (let round = 0; round < Number(process.env.PLAICE_ROUNDS ?? 100); round++) {
    const parts = unzipSync(pick([ours, FROM_LIBREOFFICE]));
    const name = `word/${pick(['document', 'document', 'styles', 'numbering', 'footnotes'])}.xml`;
    const xml = Buffer.from(parts[name]).toString();
    const empties = xml.match(/<w:[^<>]*\/>/g);
    const scrambled = xml
      .replace(/<w:[^<>]*\/>/g, (tag) => (below(6) ? tag : pick(['', tag + tag, pick(empties)])))
      .replace(/(?<= w:\w+=")[^"]*/g, (value) =>
        below(8) ? value : pick(['', '-1', '0', '99999999999', '__proto__', 'Heading1']),
      );
    const bytes = zipSync({ ...parts, [name]: Buffer.from(scrambled) }, { level: 0 });
    if (round % 4 === 0)
      for (let flips = 0; flips < 3; flips++) bytes[bytes.length - 1 - below(1500)] = below(256);
    try {
      await imported({ 'a.docx': bytes });
      readReview('a.docx', bytes);
      outcomes.read++;
    } catch (error) {
      if (!(error instanceof ImportError) && error.constructor.name !== 'Refusal') throw error;
      outcomes.refused++;
    }
  }
  expect(outcomes.read).toBeGreaterThan(outcomes.refused);
  expect(outcomes.refused).toBeGreaterThan(0);
}, 120_000);
