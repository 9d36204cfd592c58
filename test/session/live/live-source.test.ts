import { expect, test } from 'vitest';
import { liveSource } from '../../../main/session/live/live-source';
import { readSource } from '../../../main/compiler/compile';

function edit(stored: string, change: (text: string) => string) {
  const source = readSource('a.but', Buffer.from(stored, 'latin1'));
  const { file, diagnostics } = liveSource('a.but', change(source.file.text), source);
  return {
    charsets: file.charsets.map(({ charset }) => charset.name),
    problems: diagnostics.map(({ code, span }) => `${file.positionAt(span!.start).line} ${code}`),
  };
}

test('a warning of bad bytes follows them as the text is edited, and goes with them', () => {
  const stored = '\\cfg{input-charset}{ASCII}\n\nOne \xe9\n';
  expect(edit(stored, (text) => text.replace('One', 'One\nTwo')).problems).toEqual(['4 bad-bytes']);
  expect(edit(stored, (text) => text.replace('\ufffd', '')).problems).toEqual([]);
});

test('declaring the charset ends the warning before the file is saved', () => {
  expect(edit('caf\xe9', (text) => `\n${text}`).problems).toEqual(['2 undeclared-charset']);
  expect(edit('caf\xe9', (text) => `\\cfg{input-charset}{latin1}\n\n${text}`)).toEqual({
    charsets: ['CP1252', 'ISO-8859-1'],
    problems: [],
  });
});
