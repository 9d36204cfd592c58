import { createHash } from 'node:crypto';
import { deflate } from '../../typeset/paper/output/deflate';
import { type PdfDictionary, PdfReference, type PdfValue, serialize, Verbatim } from './pdf-objects';

/** The comment of bytes above 127 tells programs that the file is binary. */
const HEADER = '%PDF-1.7\n%\xe2\xe3\xcf\xd3\n';
const OBJECTS_PER_STREAM = 500;
/** The sizes in bytes of the three fields of a cross-reference entry. */
const FIELD_SIZES = [1, 4, 2] as const;

/** Where an object is: nowhere, at an offset in the file, or at an index in an object stream. */
type CrossReference =
  | readonly [free: 0, nextFree: number, generation: number]
  | readonly [uncompressed: 1, offset: number, generation: 0]
  | readonly [compressed: 2, stream: number, index: number];

type StreamEncoding = 'deflate' | 'as-is';

const FREE: CrossReference = [0, 0, 0xffff];

/** The file structure of PDF (ISO 32000-1, section 7.5): objects, object streams and their cross-references. */
export class PdfFile {
  private readonly chunks: Uint8Array[] = [];
  private length = 0;
  /** By object number. */
  private readonly crossReferences: CrossReference[] = [FREE];
  /** The objects that wait for the next object stream. */
  private pending: { readonly objectNumber: number; readonly syntax: string }[] = [];

  constructor(private readonly compress: (data: Uint8Array) => Uint8Array = deflate) {
    this.write(HEADER);
  }

  /** A reference that can be used before `define` gives its object. */
  reserve(): PdfReference {
    return new PdfReference(this.crossReferences.push(FREE) - 1);
  }

  define({ objectNumber }: PdfReference, value: PdfValue): void {
    this.pending.push({ objectNumber, syntax: serialize(value) });
    if (this.pending.length === OBJECTS_PER_STREAM) this.writeObjectStream();
  }

  add(value: PdfValue): PdfReference {
    const reference = this.reserve();
    this.define(reference, value);
    return reference;
  }

  /** Data that has its own filter, or that must stay readable, is written as it is. */
  addStream(dictionary: PdfDictionary, data: Uint8Array, encoding: StreamEncoding = 'deflate'): PdfReference {
    const reference = this.reserve();
    this.writeStream(reference, dictionary, data, encoding);
    return reference;
  }

  /** Ends the file. Its identifier is a digest of its content, so the same objects give the same bytes. */
  finish(trailer: { readonly Root: PdfReference; readonly Info: PdfReference }): Uint8Array {
    this.writeObjectStream();
    const digest = this.chunks.reduce((hash, chunk) => hash.update(chunk), createHash('sha256'));
    const id = new Verbatim(`<${digest.digest('hex').slice(0, 32)}>`);
    const table = this.reserve();
    const offset = this.length;
    // The table lists itself.
    this.crossReferences[table.objectNumber] = [1, offset, 0];
    this.writeStream(
      table,
      { Type: 'XRef', Size: this.crossReferences.length, W: FIELD_SIZES, ID: [id, id], ...trailer },
      packCrossReferences(this.crossReferences),
    );
    this.write(`startxref\n${offset}\n%%EOF\n`);
    return Buffer.concat(this.chunks);
  }

  private writeObjectStream(): void {
    if (this.pending.length === 0) return;
    const stream = this.reserve();
    let offsets = '';
    let objects = '';
    this.pending.forEach(({ objectNumber, syntax }, index) => {
      this.crossReferences[objectNumber] = [2, stream.objectNumber, index];
      offsets += `${objectNumber} ${objects.length} `;
      objects += `${syntax}\n`;
    });
    const dictionary = { Type: 'ObjStm', N: this.pending.length, First: offsets.length };
    this.writeStream(stream, dictionary, Buffer.from(offsets + objects, 'latin1'));
    this.pending = [];
  }

  private writeStream(
    { objectNumber }: PdfReference,
    dictionary: PdfDictionary,
    data: Uint8Array,
    encoding: StreamEncoding = 'deflate',
  ): void {
    const [encoded, Filter] = encoding === 'deflate' ? [this.compress(data), 'FlateDecode'] : [data];
    const entries = { Filter, ...dictionary, Length: encoded.length };
    this.crossReferences[objectNumber] = [1, this.length, 0];
    this.write(`${objectNumber} 0 obj\n${serialize(entries)}\nstream\n`);
    this.write(encoded);
    this.write('\nendstream\nendobj\n');
  }

  private write(content: string | Uint8Array): void {
    this.chunks.push(typeof content === 'string' ? Buffer.from(content, 'latin1') : content);
    this.length += content.length;
  }
}

function packCrossReferences(entries: readonly CrossReference[]): Buffer {
  const [typeSize, placeSize, indexSize] = FIELD_SIZES;
  const bytes = Buffer.alloc(entries.length * (typeSize + placeSize + indexSize));
  let at = 0;
  for (const entry of entries) {
    at = bytes.writeUIntBE(entry[0], at, typeSize);
    at = bytes.writeUIntBE(entry[1], at, placeSize);
    at = bytes.writeUIntBE(entry[2], at, indexSize);
  }
  return bytes;
}
