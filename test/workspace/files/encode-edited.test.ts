import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readSource } from '../../../main/compiler/compile';
import { encodeEdited } from '../../../main/workspace/files/encode-edited';
import { Original, type Reading } from '../../../main/workspace/files/original';
import { declarationsFor, escapesFor } from '../../../main/workspace/files/remedies';
import type { Conversion } from '../../../shared/ipc/buffers';
import { applyChanges } from '../../../shared/text';
import { declare, storedFile } from './stored-files';

/** Bytes are written one to a unit. It gives the saved bytes, or the characters that stand in the way. */
function save(
  stored: string,
  edit: (text: string) => string,
  conversion: Conversion = {},
  reading?: Reading,
) {
  const original = new Original(Buffer.from(stored, 'latin1'), reading);
  const edited = edit(original.text);
  const text = applyChanges(edited, declarationsFor(original, edited, conversion));
  const result = encodeEdited(original, text, conversion);
  return result instanceof Original
    ? Buffer.from(result.bytes).toString('latin1')
    : result.map(({ character }) => character);
}

const replace = (from: string, to: string) => (text: string) => text.replaceAll(from, to);
const same = (text: string) => text;
const SEED = { seed: Number(process.env.SEED ?? 6), numRuns: Number(process.env.RUNS ?? 200) };

describe('for any file', () => {
  test('opening and saving gives the same bytes', () => {
    const anyBytes = fc.oneof(
      fc.uint8Array({ size: 'medium' }),
      storedFile.map(({ bytes }) => bytes),
    );
    fc.assert(
      fc.property(anyBytes, (bytes) => {
        const stored = Buffer.from(bytes).toString('latin1');
        expect(save(stored, same)).toBe(stored);
      }),
      SEED,
    );
  });

  test('typing in some lines adds those bytes and changes no other, and deleting them gives the file back', () => {
    fc.assert(
      fc.property(storedFile, fc.uniqueArray(fc.nat(30), { minLength: 1 }), ({ bytes, encode }, chosen) => {
        const labels = chosen.map((number) => `<${number}`);
        const stored = Buffer.from(bytes).toString('latin1');
        const type = (spell: (text: string) => string) => (text: string) =>
          labels.reduce((typed, label) => typed.replace(spell(`${label}>`), spell(`${label}typed>`)), text);
        expect(save(stored, type(same))).toBe(type(encode)(stored));
        expect(save(type(encode)(stored), replace('typed', ''))).toBe(stored);
      }),
      SEED,
    );
  });

  test('whatever is cut, pasted and typed is read back, unless the save is refused', () => {
    const edit = fc.record({
      at: fc.nat(),
      cut: fc.nat(12),
      from: fc.nat(),
      copied: fc.nat(40),
      typed: fc.constantFrom('', 'a', '\n', '\\', 'é', '中'),
    });
    let saves = 0;
    fc.assert(
      fc.property(storedFile, fc.array(edit, { maxLength: 3 }), ({ bytes }, edits) => {
        const original = new Original(bytes);
        const characters = [...original.text];
        for (const { at, cut, from, copied, typed } of edits) {
          const start = from % (characters.length + 1);
          characters.splice(
            at % (characters.length + 1),
            cut,
            ...characters.slice(start, start + copied),
            typed,
          );
        }
        const text = characters.join('');
        const result = encodeEdited(original, text);
        if (result instanceof Original) {
          saves++;
          expect(new Original(result.bytes, result.reading).text).toBe(text);
        } else
          for (const { offset, character } of result) expect(text.startsWith(character, offset)).toBe(true);
      }),
      SEED,
    );
    expect(saves).toBeGreaterThan(SEED.numRuns / 3);
  });
});

test('each line keeps its own line end, and a new line gets the commonest', () => {
  expect(save('a\r\nb\nc\r\nd\re', replace('b\nc\nd', 'B\nnew\nc\nD'))).toBe('a\r\nB\nnew\r\nc\r\nD\re');
});

test('line ends survive Replace All on thousands of lines', () => {
  const stored = Array.from({ length: 3000 }, (_, at) => `tea ${at} \x81${at % 3 ? '\n' : '\r\n'}`).join('');
  expect(save(stored, replace('tea', 'coffee'))).toBe(stored.replaceAll('tea', 'coffee'));
});

test('a CR and an LF that an edit brings together are still two line ends', () => {
  expect(save('a\rb\n\nc\n', replace('b\n', ''))).toBe('a\r\r\nc\n');
});

test('bad bytes survive edits on both sides of them, and the right one goes when it is deleted', () => {
  const head = declare('UTF-8');
  expect(save(`${head}a\xe9b \xffc`, (text) => text.replace('a\ufffdb', 'AB').replace(/c$/, 'C'))).toBe(
    `${head}AB \xffC`,
  );
});

test('bad bytes follow a line or a word that is moved', () => {
  const head = declare('ASCII');
  expect(
    save(`${head}a\xe1\nb\nc\nd\xe4\n`, replace('a\ufffd\nb\nc\nd\ufffd\n', 'd\ufffd\nb\nc\na\ufffd\n')),
  ).toBe(`${head}d\xe4\nb\nc\na\xe1\n`);
  expect(save(`${head}x \xe1\nb\nc\nd\n`, replace(' \ufffd\nb\nc\nd', '\nb\nc\nd \ufffd'))).toBe(
    `${head}x\nb\nc\nd \xe1\n`,
  );
});

test('a bad byte is not allowed to swallow a letter typed after it', () => {
  expect(save(`${declare('Shift-JIS')}\x88 \n`, replace('\ufffd', '\ufffd漢'))).toEqual(['\ufffd']);
});

test('a character with two codes keeps the one that it had', () => {
  expect(save(`${declare('CP932')}\x87\x90 \x81\xe0`, replace(' ', ' and '))).toBe(
    `${declare('CP932')}\x87\x90 and \x81\xe0`,
  );
});

test('ISO-2022-JP keeps its own shifts, and gains those that new text needs', () => {
  const head = declare('ISO-2022-JP');
  expect(save(`${head}\x1b$@Cf\x1b(B a\n`, replace(' a', ' 中'))).toBe(
    `${head}\x1b$@Cf\x1b(B \x1b$BCf\x1b(B\n`,
  );
});

test('typed text takes the charset of its place', () => {
  const stored = (first: string, second: string) =>
    `${declare('latin1')}${first}\n\n${declare('KOI8-R')}${second}`;
  expect(save(stored('1!', '2!'), (text) => text.replace('1!', 'é').replace('2!', 'я'))).toBe(
    stored('\xe9', '\xd1'),
  );
  expect(save(stored('1!', '2!'), (text) => text.replace('1!', 'я').replace('2!', 'é'))).toEqual(['я', 'é']);
});

test('changing the directive by hand converts the text after it', () => {
  expect(save(`${declare('latin1')}\xe9\r\n`, replace('latin1', 'UTF-8'))).toBe(
    `${declare('UTF-8')}\xc3\xa9\r\n`,
  );
});

test('an undeclared file stays as it was guessed to be, and one of ASCII takes UTF-8', () => {
  expect(save('caf\xe9', replace('c', '€'))).toBe('\x80af\xe9');
  expect(save('cafe', replace('e', 'é'))).toBe('caf\xc3\xa9');
  expect(save('cafe', replace('e', 'é'), {}, { charset: 'latin1' })).toBe('caf\xe9');
});

test('a file guessed to be Windows-1252 becomes UTF-8 if it would otherwise be misread as that', () => {
  expect(save('\xc3\xa9 caf\xe9', replace('café', 'tea'))).toBe('\xc3\x83\xc2\xa9 tea');
  expect(save('\xc3\xa9 caf\xe9', replace('café', 'thé'))).toBe('\xc3\xa9 th\xe9');
});

test('Shift-JIS stores a typed backslash as the byte that commands start with', () => {
  expect(save(`${declare('Shift-JIS')}x`, replace('x', '\\e{表}'))).toBe(
    `${declare('Shift-JIS')}\\e{\x95\\}`,
  );
});

describe('converting', () => {
  test('rewrites every directive, and leaves the line ends', () => {
    expect(save(`${declare('latin1')}\xe9\r\n\n${declare('KOI8-R')}\xd1`, same, { charset: 'UTF-8' })).toBe(
      `${declare('UTF-8')}\xc3\xa9\r\n\n${declare('UTF-8')}\xd1\x8f`,
    );
  });

  test('adds a directive only where a build would need one', () => {
    expect(save('caf\xe9\n', same, { charset: 'UTF-8' })).toBe('caf\xc3\xa9\n');
    expect(save('caf\xe9\n', same, { charset: 'UTF-8' }, { charset: 'latin1' })).toBe(
      `${declare('UTF-8')}caf\xc3\xa9\n`,
    );
    expect(save('caf\xc3\xa9\n', same, { charset: 'latin1' })).toBe(`${declare('ISO-8859-1')}caf\xe9\n`);
  });

  test.each([
    { charset: 'UTF-16BE' },
    { charset: 'UTF-8', mark: true },
    { charset: 'ISO-2022-KR' },
    { charset: 'Big5' },
  ])('to %j gives a file that a build reads as the same text', (conversion) => {
    const saved = Buffer.from(save('\xff\xfe-N\r\0\n\0', same, conversion) as string, 'latin1');
    expect(readSource('a.but', saved).file.text.replace(declare(conversion.charset), '')).toBe('中\n');
    if (conversion.charset.startsWith('UTF'))
      expect(saved).toEqual(iconv.encode('中\r\n', conversion.charset, { addBOM: true }));
  });

  test('line ends changes nothing else', () => {
    expect(save('\xef\xbb\xbfa\r\n\x81\xff\nb\r', same, { lineEnd: 'CRLF' })).toBe(
      '\xef\xbb\xbfa\r\n\x81\xff\r\nb\r\n',
    );
  });
});

test('escapes stand in for lacking characters, except in code paragraphs and beyond four digits', () => {
  const original = new Original(Buffer.from(declare('ASCII')));
  const text = `${original.text}é1 \\c{中} 😀\n\n\\c é\n`;
  const unstorable = encodeEdited(original, text) as any;
  expect(applyChanges(text, escapesFor(text, unstorable))).toBe(
    `${original.text}\\u00e91 \\c{\\u4e2d} 😀\n\n\\c é\n`,
  );
});
