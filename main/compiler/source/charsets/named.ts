import type { Charset, Codec } from './charset';
import type { TableDefinition } from './code-table';
import { tableCodec } from './table-codec';

export interface KnownCharset extends Charset {
  /** Other names, with spaces between. Those that iconv-lite resolves to one of ours are left out. */
  readonly aliases?: string;
}

export function named(
  name: string,
  mimeName: string,
  codec: Codec | TableDefinition,
  aliases = '',
): KnownCharset {
  // Every start makes a hundred of these, and spreading is slow.
  const { kind, canEncode, encode, decode, atoms } = 'base' in codec ? tableCodec(codec) : codec;
  return { kind, canEncode, encode, decode, atoms, name, mimeName, aliases };
}
