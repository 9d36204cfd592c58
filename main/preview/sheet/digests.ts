import { createHash } from 'node:crypto';

/** A short name for some content, by which the pane can say what it already has. */
export function digest(content: string | Uint8Array): string {
  return createHash('sha1').update(content).digest('base64url').slice(0, 14);
}

/** Remembers digests from one keystroke to the next, since most parts and pictures stay as they were. */
export class Digests {
  private readonly pictures = new WeakMap<Uint8Array, string>();
  private lastParts: readonly { readonly html: string; readonly key: string }[] = [];

  ofPicture(bytes: Uint8Array): string {
    const key = this.pictures.get(bytes) ?? digest(bytes);
    this.pictures.set(bytes, key);
    return key;
  }

  ofParts(parts: readonly { readonly html: string }[]): string[] {
    this.lastParts = parts.map(({ html }, at) => {
      const last = this.lastParts[at];
      return last?.html === html ? last : { html, key: digest(html) };
    });
    return this.lastParts.map(({ key }) => key);
  }
}
