import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Client, projectOf } from './client';

const [USER, TARGET] = ['\\C{intro} Intro\n\n🫖 \\k{brew}\n', '\\C{brew} Brewing\n'];

test('an edit shows the problem that it makes in a closed file, and closing unsaved clears it', async () => {
  const client = await Client.start({
    'parts/b.but': TARGET,
    'a.but': USER,
    'tea.plaice': projectOf({ Manual: ['a.but', 'parts/b.but'] }),
  });
  await client.problems('parts/b.but', 0);
  client.replace('parts/b.but', 'brew', 'steep');
  expect(await client.problems('a.but', 1)).toMatchObject([
    {
      severity: 1,
      source: 'plaice',
      message: expect.stringContaining('brew'),
      range: { start: { line: 2 } },
    },
  ]);
  client.open('a.but');
  client.notify('textDocument/didClose', client.file('parts/b.but'));
  expect(await client.problems('a.but', 0)).toEqual([]);
});

test('a problem that only another document has names that document', async () => {
  const client = await Client.start({
    'a.but': USER,
    'b.but': TARGET,
    'tea.plaice': projectOf({ Manual: ['a.but', 'b.but'], Leaflet: ['a.but'] }),
  });
  expect((await client.problems('a.but', 1))[0].message).toContain('(in Leaflet)');
});

test('changes on disk to a source and to the project file are noticed', async () => {
  const client = await Client.start({
    'a.but': USER,
    'b.but': '',
    'tea.plaice': projectOf({ Manual: ['a.but'] }),
  });
  await client.problems('a.but', 1);
  writeFileSync(join(client.folder, 'b.but'), TARGET);
  writeFileSync(join(client.folder, 'tea.plaice'), projectOf({ Manual: ['a.but', 'b.but'] }));
  await client.problems('a.but', 0);
  writeFileSync(join(client.folder, 'b.but'), `${TARGET}\n\\k{nowhere}\n`);
  expect((await client.problems('b.but', 1))[0].message).toContain('nowhere');
}, 30_000);

test('without a project file the proposed project is used, and a new file joins it when saved', async () => {
  const client = await Client.start({ 'parts/b.but': TARGET, 'a.but': `${USER}\n\\k{milk}\n` });
  await client.problems('a.but', 1);
  client.open('c.but', '\\C{milk} Milk\n\n\\k{brew}\n');
  await client.problems('c.but', 1);
  writeFileSync(join(client.folder, 'c.but'), client.text('c.but'));
  client.notify('textDocument/didSave', client.file('c.but'));
  await client.problems('a.but', 0);
  expect((await client.ask('definition', 'c.but', '\\k{br')).uri).toBe(client.uri('parts/b.but'));
});

test('a damaged project file is reported, and the proposed project stands in', async () => {
  const client = await Client.start({ 'a.but': USER, 'b.but': TARGET, 'tea.plaice': '{' });
  const { params } = await client.next(({ method }) => method === 'window/showMessage');
  expect(params.message).toContain('tea.plaice, line 1');
  expect((await client.ask('definition', 'a.but', '\\k{br')).uri).toBe(client.uri('b.but'));
});

test('a source that is missing, or outside the workspace, is reported in the open file', async () => {
  const client = await Client.start({
    'a.but': TARGET,
    'tea.plaice': projectOf({ Manual: ['a.but', 'gone.but', '../outside.but'] }),
  });
  expect((await client.problems('a.but', 2)).map(({ message }: any) => message)).toEqual([
    expect.stringContaining('gone.but'),
    expect.stringContaining('outside.but was not read'),
  ]);
});

test('an included file is checked as part of its document, and watched', async () => {
  const client = await Client.start({
    'a.but': `${TARGET}\n\\include{b.but}\n\n\\include{c.but}`,
    'b.but': USER,
    'c.but': '\\oops',
    'tea.plaice': projectOf({ Manual: ['a.but'] }),
  });
  client.open('b.but');
  await client.problems('c.but', 1);
  expect(await client.problems('b.but', 0)).toEqual([]);
  writeFileSync(join(client.folder, 'c.but'), 'Fine.');
  expect(await client.problems('c.but', 0)).toEqual([]);
});
