import { createHash } from 'node:crypto';
import { deflate } from '../../typeset/paper/output/deflate';

/** Compresses the streams of one file. After an edit most are as they were, and are taken from the build before. */
export class StreamCache {
  private readonly byDigest = new Map<string, Uint8Array>();
  private readonly earlier: ReadonlyMap<string, Uint8Array> | undefined;

  constructor(last?: StreamCache) {
    this.earlier = last?.byDigest;
  }

  readonly deflate = (data: Uint8Array): Uint8Array => {
    const digest = createHash('sha256').update(data).digest('base64');
    const compressed = this.earlier?.get(digest) ?? deflate(data);
    this.byDigest.set(digest, compressed);
    return compressed;
  };
}
