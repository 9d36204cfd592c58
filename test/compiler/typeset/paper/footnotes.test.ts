import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distil, paragraphs, print, prose, times } from '../../../support/paper';

const FOOT = 842 - 108;
const numbered = (prefix: string, count: number) => times(count, (at) => `${prefix}${at}x`).join(' ');

test.each([
  ['PDF', print],
  ['PostScript', distil],
] as const)('in %s, a note stands at the foot of its page, and its mark leads to it', async (_, write) => {
  const pdf = await write(paragraphs(prose(900), 'Marked \\footnote{Remark} text.', prose(900)));
  const [mark, note] = [pdf.word('Marked'), pdf.word('Remark')];
  expect(note.page).toBe(mark.page);
  expect(note.bottom).toBeCloseTo(FOOT, -1);
  const above = pdf.words.filter(
    ({ page, text, top }) => page === note.page && /^[a-z]/.test(text) && top < FOOT,
  );
  expect(Math.max(...above.map(({ bottom }) => bottom))).toBeLessThan(note.top - 10);
  expect(pdf.links().map(({ page, to }) => [page, to])).toEqual([[mark.page, mark.page]]);
});

test('notes count from 1 in each chapter', async () => {
  const pdf = await print(
    paragraphs('\\C{a} A', 'x\\footnote{First} y\\footnote{Second}', '\\C{b} B', 'z\\footnote{Third}'),
  );
  expect(
    pdf
      .text()
      .match(/\d\s+(First|Second|Third)/g)
      ?.map((each) => each[0]),
  ).toEqual(['1', '2', '1']);
});

test('a note that is longer than a page starts under its mark and runs on', async () => {
  const pdf = await print(paragraphs(prose(200), `Marked \\footnote{${numbered('n', 1800)}}`, 'After'));
  expect([pdf.word('Marked').page, pdf.word('n0x').page]).toEqual([1, 1]);
  expect(pdf.word('n1799x').page).toBeGreaterThan(2);
  expect(pdf.text().match(/n\d+x/g)?.join(' ')).toBe(numbered('n', 1800));
});

test("a table's notes follow their rows, and a repeated header does not repeat its note", async () => {
  const rows = times(70, (at) => `\\tr row${at} \\| cell${at === 60 ? ' \\footnote{Late}' : ''}`);
  const pdf = await print(['\\table{', '\\th Head \\footnote{Early} \\| B', ...rows, '}'].join('\n'));
  expect(pdf.word('Late').page).toBe(pdf.word('row60').page);
  expect(pdf.word('Head').page).toBe(3);
  expect(pdf.words.filter(({ text }) => text === 'Early').map(({ page }) => page)).toEqual([1]);
});

test('whatever the notes, each starts on the page of its mark, and none is lost or overprinted', async () => {
  const paragraph = fc.record({ before: fc.nat(150), note: fc.oneof(fc.nat(12), fc.nat(500)) });
  const property = fc.asyncProperty(fc.array(paragraph, { minLength: 4, maxLength: 12 }), async (all) => {
    const pdf = await print(
      paragraphs(
        all.map(
          ({ before, note }, at) => `${prose(before)} M${at}\\footnote{${numbered(`N${at}n`, note + 1)}} end`,
        ),
      ),
      { overrides: [['paper-size', 'A5']] },
    );
    const notes = pdf.words.filter(({ text }) => text.startsWith('N'));
    expect(notes.length).toBe(all.reduce((sum, { note }) => sum + note + 1, 0));
    all.forEach((_, at) => {
      const mark = pdf.words.find(({ text }) => text === `M${at}` || text === `M${at}${at + 1}`);
      expect(pdf.word(`N${at}n0x`).page).toBe(mark?.page);
    });
    for (const word of pdf.words.filter(({ text }) => /^[a-z]/.test(text)))
      expect(word.bottom).toBeLessThan(notes.find(({ page }) => page === word.page)?.top ?? 595 - 106);
  });
  await fc.assert(property, { seed: 5, numRuns: 8, endOnFailure: true });
});
