import * as v from 'valibot';
import { ConversionSchema } from '../../../shared/ipc/buffers';
import type { Unsaved } from '../files/unsaved';

const VERSION = 1;

const Versioned = v.object({ version: v.pipe(v.number(), v.integer(), v.minValue(1)) });

const Entry = v.object({
  path: v.pipe(v.string(), v.nonEmpty()),
  text: v.pipe(v.string(), v.excludes('\r')),
  original: v.string(),
  reading: v.object({ charset: v.optional(v.string()), forced: v.optional(v.string()) }),
  conversion: ConversionSchema,
  known: v.array(v.string()),
  window: v.optional(v.string()),
});

/** An entry's last member, which is over half of it and stays the same while the user types. */
const endings = new WeakMap<Uint8Array, Buffer>();

/** JSON, in pieces. The text comes early, so that even a file that is cut short shows some of it. */
export function formatEntry({ path, text, original, ...rest }: Unsaved): Buffer[] {
  const ending =
    endings.get(original) ??
    Buffer.from(`,\n  "original": "${Buffer.from(original).toString('base64')}"\n}\n`);
  endings.set(original, ending);
  const start = Buffer.from(JSON.stringify({ version: VERSION, path, text, ...rest }, undefined, 2));
  return [start.subarray(0, -'\n}'.length), ending];
}

export function parseEntry(json: string): Unsaved | 'damaged' | 'newer' {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    return 'damaged';
  }
  if (!v.is(Versioned, value)) return 'damaged';
  if (value.version > VERSION) return 'newer';
  const entry = v.safeParse(Entry, value);
  return entry.success
    ? { ...entry.output, original: Buffer.from(entry.output.original, 'base64') }
    : 'damaged';
}
