const BLOCK_LENGTH = 8192;

/**
 * Hands out zeroed arrays that are cut from larger blocks, and never hands out a part twice. An array of its own
 * costs an allocation outside the heap, and a manual needs several for each paragraph and line of code.
 */
export class ArrayPool<T extends Int16Array | Int32Array | Float64Array> {
  private block: T | undefined;
  private used = 0;

  constructor(private readonly Type: new (length: number) => T) {}

  take(length: number): T {
    if (!this.block || this.used + length > this.block.length) {
      this.block = new this.Type(Math.max(length, BLOCK_LENGTH));
      this.used = 0;
    }
    return this.block.subarray(this.used, (this.used += length)) as T;
  }
}
