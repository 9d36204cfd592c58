/** What stands in the text for bytes that mean nothing. */
export const REPLACEMENT = '\ufffd';

/** Bytes that can be read, and moved, on their own: one character, or a whole shifted stretch. */
export interface Atom {
  readonly text: string;
  /** The offset just past its bytes. It starts where the one before it ends. */
  readonly end: number;
  /** Whether a U+FFFD in the text stands for bytes that mean nothing. */
  readonly bad: boolean;
}

export interface Codec {
  /** `shifting` ones spell other characters with ASCII's bytes; `wide` ones do not even spell ASCII so. */
  readonly kind: 'plain' | 'shifting' | 'wide';
  /** Whether it has every character of `text`. */
  readonly canEncode: (text: string) => boolean;
  /** A whole file's bytes, with any byte-order mark and shift sequences. Characters it lacks are left out. */
  readonly encode: (text: string) => Uint8Array;
  /** Bytes that mean nothing become U+FFFD. */
  readonly decode: (bytes: Uint8Array) => string;
  /** The same text as `decode` gives, slowly, with the bytes behind each piece. */
  readonly atoms: (bytes: Uint8Array) => Iterable<Atom>;
}

export interface Charset extends Codec {
  /** Halibut's name for it, as `--list-charsets` prints it. */
  readonly name: string;
  /** Its name in a Content-Type header. */
  readonly mimeName: string;
  /** The form that sources are stored in, if that differs: they need a backslash, and bring their own mark. */
  readonly forSources?: Charset;
}

/** Its name in messages about a source, where the byte-order mark is a separate matter. */
export const displayName = ({ name }: Charset): string => name.replace('-NO-BOM', '');

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** A whole file's bytes. Where the charset allows, each part is encoded as it is made, so that none is kept as text. */
export function encodeParts<T>(
  codec: Codec,
  sources: readonly T[],
  textOf: (source: T) => string,
): Uint8Array {
  if (codec.kind !== 'plain') return codec.encode(sources.map(textOf).join(''));
  return Buffer.concat(sources.map((source) => codec.encode(textOf(source))));
}

export function joinAtoms(atoms: Iterable<Atom>): string {
  let text = '';
  for (const atom of atoms) text += atom.text;
  return text;
}
