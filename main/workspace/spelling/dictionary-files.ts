// Reads a dictionary's two files as UTF-8, the only charset in which hunspell-asm passes words. Hunspell says
// nothing about a damaged file and then rejects good words, so the damage is looked for here.
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { type Charset, REPLACEMENT } from '../../compiler/source/charsets/charset';
import { findCharset } from '../../compiler/source/charsets/registry';
import { readWithinLimit } from '../build/read-file';
import { affixFileOf } from './dictionaries';

export interface DictionaryFiles {
  readonly affixes: Buffer;
  readonly words: Buffer;
}

const MOST_MEGABYTES = 32;
const SET_LINE = /^SET[ \t]+(\S+).*/m;
/** Hunspell's names for charsets that others know by another. */
const CHARSET_NAMES: Readonly<Record<string, string>> = { 'TIS620-2533': 'TIS-620' };

function fail(path: string, fault: string): never {
  throw new Error(`${basename(path)} ${fault}`);
}

/**
 * A file as Latin-1, so one character a byte, with line feeds and no byte-order mark or trailing spaces.
 * It is not decoded, because the flags of some UTF-8 dictionaries are single bytes that are not UTF-8.
 */
function readRaw(path: string): string {
  let bytes: Buffer;
  try {
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) throw new Error('it is not a file');
    bytes = readWithinLimit(path);
  } catch (error) {
    return fail(path, `cannot be read: ${(error as Error).message}`);
  }
  if (bytes.length > MOST_MEGABYTES * 2 ** 20) fail(path, `is larger than the limit of ${MOST_MEGABYTES} MB`);
  const wide = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  if (wide) bytes = Buffer.from(new TextDecoder(wide).decode(bytes));
  if (bytes.includes(0)) fail(path, 'is not a text file');
  return bytes
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/(?<![ \t])[ \t]+$/gm, '');
}

const bytesOf = (raw: string): Buffer => Buffer.from(raw, 'latin1');

function declaredCharset(path: string, affixes: string): Charset {
  const name = SET_LINE.exec(affixes)?.[1] ?? 'ISO8859-1';
  return (
    findCharset(CHARSET_NAMES[name] ?? name.replace(/^microsoft-/i, '')) ??
    fail(path, `names the charset ${name}, which Plaice does not know`)
  );
}

/** A file that is UTF-8 is taken as that whatever the dictionary declares, since an editor may have converted it. */
function inUtf8(path: string, raw: string, charset: Charset): string {
  const text = bytesOf(raw).toString().replace(/^#.*/gm, '');
  if (!text.includes(REPLACEMENT)) return raw;
  if (charset.mimeName.toUpperCase() !== 'UTF-8')
    return Buffer.from(charset.decode(bytesOf(raw))).toString('latin1');
  if (!/[\u0080-\ufffc]/.test(text)) fail(path, 'is not in UTF-8, as the dictionary says that it is');
  return raw;
}

/** Hunspell stops reading at a table of prefixes or suffixes that has fewer rules than its heading says. */
function checkAffixes(path: string, affixes: string): void {
  const lines = affixes.split('\n').map((line) => line.split(/[ \t]+/).filter(Boolean));
  const keywords = lines.flatMap(([first = '#']) => (first.startsWith('#') ? [] : first));
  if (keywords.length > 0 && !keywords.some((keyword) => /^[A-Z]{3,}$/.test(keyword)))
    fail(path, 'is not a Hunspell affix file');
  for (let at = 0; at < lines.length; at++) {
    const [kind, flag, , count] = lines[at] ?? [];
    if (kind !== 'PFX' && kind !== 'SFX') continue;
    const expected = parseInt(count ?? '', 10);
    const rules = lines
      .slice(at + 1, at + 1 + expected)
      .filter((rule) => rule[1] === flag && rule.length > 3);
    if (rules.length !== expected) fail(path, `has an incomplete table of affixes at line ${at + 1}`);
    at += expected;
  }
}

/** The count sizes Hunspell's hash table, so a wrong one would make it slow or exhaust its memory. */
function withTrueCount(path: string, words: string): string {
  const heading = /^\s*\d+.*/.exec(words)?.[0] ?? fail(path, 'does not start with the number of its words');
  const entries = words.slice(heading.length);
  if (entries.trim() === '') fail(path, 'has no words');
  let count = 0;
  for (let at = entries.indexOf('\n'); at >= 0; at = entries.indexOf('\n', at + 1)) count++;
  return `${count}${entries}`;
}

/** Flags that were one byte each may be several in UTF-8, and Hunspell must then be told to read them as characters. */
function declaringUtf8(path: string, affixes: string, charset: Charset): string {
  const wasUtf8 = charset.mimeName.toUpperCase() === 'UTF-8';
  const flagType = /^FLAG[ \t]+(\S+)/m.exec(affixes)?.[1];
  if (!wasUtf8 && flagType === 'long' && /^[PS]FX[ \t]+[!-~]?[\x80-\xff]/m.test(affixes))
    fail(path, `has two-letter flags outside ASCII, which Plaice cannot read in ${charset.name}`);
  return `SET UTF-8\n${wasUtf8 || flagType ? '' : 'FLAG UTF-8\n'}${affixes.replace(SET_LINE, '')}`;
}

/** Throws an `Error` that names the file and its fault. */
export function readDictionary(wordFile: string): DictionaryFiles {
  const affixFile = affixFileOf(wordFile);
  const affixes = readRaw(affixFile);
  const words = withTrueCount(wordFile, readRaw(wordFile));
  checkAffixes(affixFile, affixes);
  if (affixes.trim() === '' && words.includes('/')) fail(affixFile, 'is empty');
  const charset = declaredCharset(affixFile, affixes);
  return {
    affixes: bytesOf(declaringUtf8(affixFile, inUtf8(affixFile, affixes, charset), charset)),
    words: bytesOf(inUtf8(wordFile, words, charset)),
  };
}
