import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { scratchFolder } from '../../support/scratch';
import { imported } from './imported';

const outside = () => join(scratchFolder({ 'outside.txt': 'Private words\n' }), 'outside.txt');

afterEach(() => void vi.unstubAllEnvs());

test.each([
  ['a.rst', 'Text', 'pandoc'],
  ['a.texi', 'Text', 'texi2any'],
  ['a.1', '.Dd today\n', 'mandoc'],
])('%s names the program that it lacks', async (name, text, program) => {
  vi.stubEnv('PATH', scratchFolder());
  await expect(imported({ [name]: text })).rejects.toThrow(
    `needs the program ${program}, which is not installed`,
  );
});

test('mdoc is read through mandoc', async () => {
  const mdoc =
    '.Dd May 1, 2024\n.Dt KETTLE 1\n.Os\n.Sh OPTIONS\n.Bl -tag -width x\n.It Fl t Ar litres\nFill.\n.El\n';
  const { text, body } = await imported({ 'kettle.1': `${mdoc}.so ${outside()}\n` });
  expect(text).toContain('\\cfg{man-identity}{KETTLE}{1}{May 1, 2024}');
  expect(body).toContain('\\C{options} OPTIONS\n\n\\dt \\cw{-t} \\e{litres}\n\n\\dd Fill.');
  expect(text).not.toContain('Private');
});

test('Texinfo keeps its index and includes, but reads nothing outside its folder', async () => {
  const path = outside();
  const { text, body, report } = await imported({
    'a.texi': `@settitle Kettle\n@copying\nOurs.\n@end copying\n@titlepage\n@author The @emph{team}\n@end titlepage\n@macro get{x}\n@\\x\\clude ${path}\n@end macro\n@node Top\n@top Kettle\n@include fill.texi\n@verbatiminclude ${path}\n@get{in}\n@bye\n`,
    'fill.texi': '@node Fill\n@chapter Fill\n@cindex lid, opening\nOpen it.@footnote{Café.}\n',
  });
  expect(text).toContain('\\title Kettle');
  expect(body).toBe('Ours.\n\n\\C{fill} Fill\n\n\\I{lid, opening}Open it.\\footnote{Café.}');
  expect(text).toContain('\\cfg{author}{The team}');
  expect(report).toEqual([expect.stringContaining('outside.txt'), expect.stringContaining('outside.txt')]);
}, 60_000);

test('reStructuredText is read through pandoc, which reads no other file', async () => {
  const { text, body, report } = await imported({
    'a.rst': `======\nKettle\n======\n\nIntro.\n\nFill\n====\n\n.. note:: Wait.\n\n.. include:: ${outside()}\n`,
  });
  expect(text).toContain('\\title Kettle');
  expect(body).toBe('Intro.\n\n\\C{fill} Fill\n\n\\note{Wait.}');
  expect(report.join()).toContain('outside.txt');
}, 60_000);
