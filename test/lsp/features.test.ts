import { expect, test } from 'vitest';
import { Client, projectOf } from './client';

// The emoji is two UTF-16 units and four bytes, and a.but has Windows line ends.
const FILES = {
  'a.but': '\\C{intro} Intro\r\n\r\n🫖 é \\k{brew} and\r\n\\k{brew}.\r\n\r\n\\H{more} More\r\n\r\nText.\r\n',
  'b é.but': '\\C{brew} Brewing *tea*\n\nSee \\k{intro}.\n',
  'page.but': '\\C{page} Page\n\n\\k{brew}\n',
  'tea.plaice': projectOf({ Manual: ['a.but', 'b é.but'], Page: ['page.but', 'b é.but'] }),
};
const RICH = {
  textDocument: {
    completion: { completionItem: { snippetSupport: true } },
    hover: { contentFormat: ['markdown'] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

test('hover, definition and references cross files, in UTF-16 columns', async () => {
  const client = await Client.start(FILES, RICH);
  const hover = await client.ask('hover', 'a.but', '\\k{br');
  expect(hover.contents.value).toContain('Brewing \\*tea\\*');
  expect(hover.range.start).toEqual({ line: 2, character: 5 });
  const definition = { uri: client.uri('b é.but'), range: client.range('b é.but', 'brew') };
  expect(await client.ask('definition', 'a.but', '\\k{br')).toEqual(definition);
  expect(await client.ask('documentHighlight', 'a.but', '\\k{br')).toHaveLength(2);

  client.open('b é.but');
  const references = (includeDeclaration: boolean) =>
    client.ask('references', 'b é.but', '\\C{br', { context: { includeDeclaration } });
  expect((await references(false)).map(({ uri }: any) => uri)).toEqual(
    ['a.but', 'a.but', 'page.but'].map(client.uri),
  );
  expect(await references(true)).toContainEqual(definition);
});

test('completion gives snippets only to a client that has them', async () => {
  const completed = async (capabilities: object, before: string, label: string) => {
    const client = await Client.start({ 'a.but': '\\C{brew} Tea\n\n🫖 \\k{b} \\W' }, capabilities);
    const { items } = await client.ask('completion', 'a.but', before);
    return client.edited('a.but', [items.find((item: any) => item.label === label).textEdit]).split('🫖 ')[1];
  };
  expect(await completed({}, '\\k{b', 'brew')).toBe('\\k{brew} \\W');
  expect(await completed({}, '\\W', '\\W')).toBe('\\k{b} \\W{address}{text}');
  expect(await completed(RICH, '\\W', '\\W')).toBe('\\k{b} \\\\W{${1:address}}{${2:text}}');
});

test('rename edits every document that shares the name, or says why not', async () => {
  const client = await Client.start(FILES);
  expect(await client.ask('prepareRename', 'a.but', '\\k{br')).toEqual({
    range: client.range('a.but', 'brew'),
    placeholder: 'brew',
  });
  const renamed = (name: keyof typeof FILES) => [name, FILES[name].replaceAll('{brew}', '{steep}')];
  expect(client.applied(await client.ask('rename', 'a.but', '\\k{br', { newName: 'steep' }))).toEqual(
    Object.fromEntries([renamed('a.but'), renamed('b é.but'), renamed('page.but')]),
  );
  expect((await client.ask('rename', 'a.but', '\\k{br', { newName: 'more' })).error.message).toContain(
    'already in use',
  );
});

test('sections are nested symbols, folds and workspace symbols', async () => {
  const client = await Client.start(FILES, RICH);
  expect(await client.request('textDocument/documentSymbol', client.file('a.but'))).toMatchObject([
    { name: '1 Intro', detail: 'intro', range: { end: { line: 7 } }, children: [{ name: '1.1 More' }] },
  ]);
  expect(await client.request('textDocument/foldingRange', client.file('a.but'))).toEqual([
    { startLine: 0, endLine: 7 },
    { startLine: 5, endLine: 7 },
  ]);
  expect(await client.request('workspace/symbol', { query: 'page' })).toMatchObject([
    { name: '1 Page', location: { uri: client.uri('page.but') } },
  ]);
});

test('semantic tokens use the legend', async () => {
  const client = new Client();
  const { capabilities } = await client.request('initialize', { capabilities: {} });
  const type = (name: string) => capabilities.semanticTokensProvider.legend.tokenTypes.indexOf(name);
  client.open('untitled:one', 'Tea\r\n🫖 \\#{hot}');
  expect(await client.request('textDocument/semanticTokens/full', client.file('untitled:one'))).toEqual({
    data: [1, 3, 7, type('comment'), 0],
  });
});

test("formatting re-wraps a range or the whole file, with the file's own line ends", async () => {
  const long = 'tea '.repeat(19).trim();
  const wrapped = `${'tea '.repeat(18).trim()}\r\ntea`;
  const client = await Client.start({ 'a.but': `${long}\r\n\r\none\r\ntwo\r\n` });
  const formatted = async (method: string, more = {}) =>
    client.edited(
      'a.but',
      await client.request(`textDocument/${method}`, { ...client.file('a.but'), ...more }),
    );
  expect(await formatted('formatting')).toBe(`${wrapped}\r\n\r\none two\r\n`);
  const pastTheLine = { start: { line: 0, character: 0 }, end: { line: 0, character: 999 } };
  expect(await formatted('rangeFormatting', { range: pastTheLine })).toBe(`${wrapped}\r\n\r\none\r\ntwo\r\n`);
});

test('code actions are the quick fixes, and when asked for, the Format menu and changes of level', async () => {
  const source = '\\C{brew} Tea\n\nHot \\k{brw}.\n\n\\C{milk} Milk\n';
  const client = await Client.start({ 'a.but': source });
  const actions = async (text: string, context = {}) => {
    const range = client.range('a.but', text);
    const found = await client.request('textDocument/codeAction', {
      ...client.file('a.but'),
      range,
      context,
    });
    return Object.fromEntries(found.map(({ title, edit }: any) => [title, client.applied(edit)['a.but']]));
  };
  expect(Object.values(await actions('brw', { only: ['quickfix'] }))).toEqual([
    source.replace('brw', 'brew'),
  ]);
  expect((await actions('Hot')).Emphasis).toBe(source.replace('Hot', '\\e{Hot}'));
  expect((await actions('Milk'))['Demote Section']).toBe(source.replace('\\C{milk}', '\\H{milk}'));
  expect(await actions('Hot', { triggerKind: 2 })).toEqual({});
});

test('rename reaches a file that only another edition includes, and paths are completed from the disk', async () => {
  const source = '\\cfg{flags}{mac}\n\n\\C{brew} Tea\n\n\\if{mac}{\\include{parts/mac.but}}\n';
  const client = await Client.start({
    'a.but': source,
    'parts/mac.but': 'See \\k{brew}.\n',
    'tea.plaice': projectOf({ Manual: ['a.but'] }),
  });
  expect(
    Object.values(client.applied(await client.ask('rename', 'a.but', '\\C{br', { newName: 'steep' }))),
  ).toEqual([source.replace('brew', 'steep'), 'See \\k{steep}.\n']);
  const { items } = await client.ask('completion', 'a.but', '{parts/');
  expect(items.map(({ label }: any) => label)).toEqual(['parts/mac.but']);
  expect((await client.ask('definition', 'a.but', '{parts/')).uri).toBe(client.uri('parts/mac.but'));
});

test('Enter continues a list, and a selection is extracted to a new file', async () => {
  const capabilities = { workspace: { workspaceEdit: { resourceOperations: ['create'] } } };
  const client = await Client.start({ 'a.but': 'Hot.\n\n\\b Tea\n' }, capabilities);
  const continued = await client.ask('onTypeFormatting', 'a.but', 'Tea\n', { ch: '\n' });
  expect(client.edited('a.but', continued)).toBe('Hot.\n\n\\b Tea\n\n\\b ');
  const [{ edit }] = await client.request('textDocument/codeAction', {
    ...client.file('a.but'),
    range: client.range('a.but', 'Hot'),
    context: { only: ['refactor.extract'] },
  });
  expect(edit.documentChanges).toMatchObject([
    { kind: 'create', uri: client.uri('a-part-1.but') },
    { edits: [{ newText: 'Hot.\n' }] },
    { edits: [{ newText: '\\include{a-part-1.but}' }] },
  ]);
});
