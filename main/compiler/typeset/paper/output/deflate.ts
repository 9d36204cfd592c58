import { zlibSync } from 'fflate';

/**
 * A zlib stream. Node's own zlib gives different bytes from one build and processor to the next, and the app and
 * the command must write the same file.
 */
export function deflate(data: Uint8Array): Uint8Array {
  // A manual has hundreds of short streams, and each would otherwise get a hash table far larger than itself.
  return zlibSync(data, { level: 3, mem: 3 });
}
