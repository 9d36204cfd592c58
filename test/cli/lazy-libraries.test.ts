import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FORMATS } from '../../main/compiler/formats/registry';
import { runPlaice } from '../support/command';
import { render } from '../support/compile';

/** Words that are in one library's code, or in the name of its WebAssembly, and in nothing of ours. */
const LIBRARIES = {
  lowlight: 'Unknown language: `',
  'highlight.js': 'Language definition for',
  resvg: 'resvg.wasm\n',
  'gifuct-js': 'gif frame does not have associated image',
  webp: 'webp.wasm\n',
  harfbuzz: 'harfbuzz.wasm\n',
  hyphenopoly: 'hyphenation/en-us.wasm\n',
};

/** Runs before the command, in each of its threads. */
const SPY = `
const fs = require('node:fs');
const { readFileSync } = fs;
fs.readFileSync = (path, options) => {
  if (/dist.*(js|wasm)$/.test(path)) fs.appendFileSync('read.log', path + '\\n');
  return readFileSync(path, options);
};`;

const PICTURES = {
  'a.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="4"/></svg>',
  'a.gif': Buffer.from('R0lGODlhAQABAIAAAP///wAAACwAAAAAAQABAAACAkQBADs=', 'base64'),
  'a.webp': Buffer.from('UklGRhoAAABXRUJQVlA4TA0AAAAvAAAAEAcQERGIiP4HAA==', 'base64'),
};

function librariesFor(source: string, formats: readonly string[]): string[] {
  const { status, stderr, folder } = runPlaice(
    [...formats.map((format) => `--${format}`), 'a.but'],
    { 'a.but': source, 'spy.cjs': SPY, ...PICTURES },
    { env: { NODE_OPTIONS: '--require ./spy.cjs' } },
  );
  expect([status, stderr]).toEqual([0, '']);
  const log = readFileSync(join(folder, 'read.log'), 'utf8');
  const scripts = new Set(log.match(/^.*\.js$/gm));
  const loaded = log + [...scripts].map((path) => readFileSync(path, 'utf8')).join('');
  return Object.entries(LIBRARIES).flatMap(([name, words]) => (loaded.includes(words) ? name : []));
}

const PLAIN = '\\title Kettle\n\n\\C{a} Use\n\nFill \\i{it}; see \\k{a}.\n\n\\c boil --now\n\n\\b Pour.';
const RICH = [
  '\\cfg{paper-hyphenate}{true}',
  ...Object.keys(PICTURES).map((name) => `\\image{${name}}{A dot}`),
  '\\listing{python}\n\\c x = 1',
  `שָׁלוֹם ${'internationalization '.repeat(40)}`,
].join('\n\n');

test('the command reads the libraries for pictures, colours and scripts only for a manual that needs them', () => {
  expect(librariesFor(PLAIN, FORMATS)).toEqual([]);
  expect(librariesFor(RICH, ['pdf'])).toEqual(Object.keys(LIBRARIES));
});

test('the small libraries that are bundled with our own code run only for a manual that needs them', async () => {
  const { cache } = createRequire(import.meta.url);
  const started = () => ['parse-xml', 'bidi-js'].filter((name) => Object.keys(cache).join().includes(name));
  for (const format of FORMATS) await render(format, PLAIN);
  expect(started()).toEqual([]);
  await render('pdf', RICH, { files: PICTURES });
  expect(started()).toEqual(['parse-xml', 'bidi-js']);
});
