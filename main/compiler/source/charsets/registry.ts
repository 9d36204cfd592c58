import type { Charset } from './charset';
import { EAST_ASIAN } from './east-asian';
import { iconvName, iconvNames, isMultibyte } from './iconv';
import { type KnownCharset, named } from './named';
import { ASCII, SINGLE_BYTE, WINDOWS_1252 } from './single-byte';
import { UTF_16BE, UTF_16LE, UTF_32BE, UTF_32LE, UTF_8 } from './unicode';
import { UTF_7, UTF_7_IMAP } from './utf-7';

export { ASCII, UTF_8, WINDOWS_1252 };

/** The form of `charset` that source files are stored in. */
export const forSources = (charset: Charset): Charset => charset.forSources ?? charset;

const KNOWN: readonly KnownCharset[] = [
  ...SINGLE_BYTE,
  UTF_8,
  named('UTF-7', 'UTF-7', UTF_7, 'csUnicode11UTF7'),
  ...EAST_ASIAN,
  UTF_16BE,
  { ...UTF_16LE, aliases: 'UCS-2' },
  forSources(UTF_16BE),
  forSources(UTF_16LE),
  named('UTF-16', 'UTF-16', UTF_16BE),
  UTF_32BE,
  UTF_32LE,
  named('UTF-32', 'UTF-32', UTF_32BE),
  named('UTF-7-IMAP', 'UTF-7-IMAP', UTF_7_IMAP),
];

/** Halibut has these and Plaice does not. Names of one charset share a row. */
const LACKING = [
  ['Mac Symbol'],
  ['Mac Dingbats'],
  ['Mac VT100'],
  ['Mac VT100 (old)'],
  ['Mac Croatian (old)'],
  ['Mac Iceland (old)'],
  ['Mac Romanian (old)'],
  ['Mac Greek (old)'],
  ['Mac Cyrillic (old)'],
  ['DEC graphics'],
  ['EUC-TW'],
  ['COMPOUND_TEXT', 'ctext', 'x-ctext'],
  ['ISO-2022'],
  ['ISO-6937'],
  ['ISO-6937 with euro sign', 'ISO-6937-euro'],
  ['ITS'],
  ['SAIL'],
] as const;

/** iconv-lite's names have no punctuation, and browsers know some charsets by only one name. */
const SPELLINGS = 'ARMSCII-8 Big5-HKSCS CESU-8 Georgian-Academy Georgian-PS ISO646-CN ISO646-JP KOI8-T'.split(
  ' ',
);
const MIME_NAMES: Readonly<Record<string, string>> = { CP936: 'GBK', CP950: 'Big5' };

/** Case and punctuation do not tell charsets apart. */
const keyOf = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '');

let index: Map<string, Charset> | undefined;

function byKey(): Map<string, Charset> {
  if (index) return index;
  index = new Map();
  for (const charset of KNOWN)
    for (const name of [charset.name, charset.mimeName, ...(charset.aliases?.split(' ') ?? [])])
      if (name && !index.has(keyOf(name))) index.set(keyOf(name), charset);
  return index;
}

/** The charset that iconv-lite calls `key`, which may be one of ours under another name. */
function fromIconv(key: string): Charset | undefined {
  const base = iconvName(key);
  if (base === undefined) return undefined;
  const name = SPELLINGS.find((spelling) => keyOf(spelling) === base) ?? base.toUpperCase();
  const charset =
    byKey().get(base) ?? named(name, MIME_NAMES[name] ?? name, { base, longest: isMultibyte(base) ? 4 : 1 });
  byKey().set(base, charset);
  return charset;
}

/** The charset with this name, in any of its usual spellings. */
export function findCharset(name: string): Charset | undefined {
  const key = keyOf(name);
  // The usual names are found without the index, which takes a while to make.
  const usual = [ASCII, UTF_8].find((charset) => keyOf(charset.name) === key);
  return usual ?? byKey().get(key) ?? fromIconv(keyOf(name.replace(/:\d{4}$/, '')));
}

/** Halibut's name for the charset, if it is one that Halibut has and Plaice lacks. */
export function lackingCharset(name: string): string | undefined {
  return LACKING.find((names) => names.some((known) => keyOf(known) === keyOf(name)))?.[0];
}

/** One name for each charset: Halibut's first, then the others that iconv-lite has. */
export function listCharsets(): string[] {
  const all = [...KNOWN, ...iconvNames().flatMap((key) => findCharset(key) ?? [])];
  return [...new Set(all.map((charset) => charset.name))];
}
