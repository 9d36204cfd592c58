import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, type CompileOptions } from '../../main/library/compile';
import { runHalibut } from '../support/halibut';
import { filesIn, scratchFolder } from '../support/scratch';

test('compiles files and strings together, and writes nothing', async () => {
  const sources = { 'a.but': '\\C{pot} Pots\n', 'b.but': 'See \\k{pot}.\n' };
  const folder = scratchFolder({ 'a.but': sources['a.but'] });
  const inputs = ['a.but', { name: 'b.but', content: sources['b.but'] }];
  const { ok, files } = await compile({
    inputs,
    folder,
    formats: ['text', 'man'],
    directives: [['chapter', 'Part']],
  });
  expect(ok).toBe(true);
  expect(Object.fromEntries(files.map(({ name, bytes }) => [name, Buffer.from(bytes)]))).toEqual(
    runHalibut(['--text', '--man', '-Cchapter:Part', 'a.but', 'b.but'], sources).files,
  );
  expect(Object.keys(filesIn(folder))).toEqual(['a.but']);
});

test('an error gives its place, and no files', async () => {
  expect(await compile({ inputs: [{ name: 'a.but', content: 'See\n  \\k{x}' }] })).toEqual({
    ok: false,
    files: [],
    diagnostics: [
      {
        severity: 'error',
        code: 'unknown-keyword',
        message: expect.any(String),
        hint: expect.any(String),
        place: { file: 'a.but', line: 2, column: 3 },
      },
    ],
  });
});

test('takes the date that it is given', async () => {
  const { files } = await compile({
    inputs: [{ name: 'a', content: '\\date{%F}' }],
    formats: ['text'],
    date: new Date('2001-02-03T23:59Z'),
  });
  expect(Buffer.from(files[0]!.bytes).toString().trim()).toBe('2001-02-03');
});

test('an unknown format is a TypeError', async () => {
  await expect(compile({ inputs: [], formats: ['rtf' as any] })).rejects.toThrow(TypeError);
});

const textOf = async (options: CompileOptions) => {
  const { files, diagnostics } = await compile({ formats: ['text'], ...options });
  return files[0] ? Buffer.from(files[0].bytes).toString().trim() : diagnostics[0]!.message;
};

test('takes flags and variables', async () => {
  const inputs = [{ name: 'a.but', content: '\\product \\if{linux}{for Linux}' }];
  expect(await textOf({ inputs, flags: ['linux'], variables: { product: 'Urn' } })).toBe('Urn for Linux');
});

test('includes files that are in memory, and reads those on demand nowhere else', async () => {
  const main = { name: 'doc/a.but', content: '\\include{../parts/b.but}' };
  const part = { name: './parts/b.but', content: 'Part.' };
  expect(await textOf({ inputs: [main, { ...part, onDemand: true }] })).toBe('Part.');
  expect(await textOf({ inputs: [main, part] })).toMatch(/^Part\.\s+Part\.$/);
});

test('includes a file from the disk only within its folder or a root', async () => {
  const folder = join(scratchFolder({ 'doc/keep': '', 'b.but': 'Private.' }), 'doc');
  const inputs = [{ name: '../a.but', content: '\\include{b.but}' }];
  expect(await textOf({ inputs, folder })).toContain('outside the folders');
  expect(await textOf({ inputs, folder, roots: ['..'] })).toBe('Private.');
});
