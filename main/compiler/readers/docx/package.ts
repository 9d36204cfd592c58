// The parts of a Word file and the relationships between them, as the Open Packaging Conventions have them.
import { posix } from 'node:path';
import { asBuffer } from '../../source/charsets/charset';
import { IMPORT_LIMITS, ImportError } from '../reader';
import { child, type Element, NOTHING, parsePart } from './xml';
import { damaged, encrypted, readZip, type ZipEntry } from './zip';

const MEGABYTE = 2 ** 20;
/** For all the parts of one file together. */
const LIMITS = { xml: IMPORT_LIMITS.text, tags: 2_000_000, pictures: 256 * MEGABYTE };
const COMPOUND_FILE = 'd0cf11e0';

export interface Relationship {
  /** The last word of its type's address. */
  readonly type: string;
  /** A path within the package or, if it is external, an address. */
  readonly target: string;
  readonly isExternal: boolean;
}

export interface Part {
  readonly root: Element;
  readonly relationships: ReadonlyMap<string | undefined, Relationship>;
}

const tooLarge = (what: string): ImportError =>
  new ImportError(undefined, `it holds more than ${what}`, 'Split it into several files.');

/** Unpacks only what is asked for, and each part once. Throws an `ImportError` that has no place. */
export class WordPackage {
  readonly main: Part;
  readonly body: Element;
  readonly properties: Element;
  private readonly entries: ReadonlyMap<string, ZipEntry>;
  private readonly pictures = new Map<ZipEntry, Uint8Array>();
  private readonly parts = new Map<string, Part>();
  private readonly left = { ...LIMITS };

  constructor(bytes: Uint8Array) {
    checkSignature(asBuffer(bytes));
    this.entries = readZip(bytes);
    const top = this.part('');
    this.main = this.related('officeDocument', top);
    this.properties = this.related('core-properties', top).root;
    const body = child(this.main.root, 'body');
    if (!body) throw this.main.root === NOTHING ? damaged('it has no document in it') : notWord();
    this.body = body;
  }

  /** An empty part stands in for one that the file lacks. */
  related(type: string, from = this.main): Part {
    return this.allRelated(type, from)[0] ?? { root: NOTHING, relationships: new Map() };
  }

  allRelated(type: string, from = this.main): Part[] {
    const wanted = [...from.relationships.values()].filter((each) => each.type === type && !each.isExternal);
    return [...new Set(wanted.map(({ target }) => this.part(target)))];
  }

  /** The part that a relationship leads to, the first time that it is asked for. */
  target(from: Part, id: string | undefined): Element | undefined {
    const { target = '', isExternal = true } = from.relationships.get(id) ?? {};
    return isExternal || this.parts.has(target) ? undefined : this.part(target).root;
  }

  picture(path: string): Uint8Array | undefined {
    const entry = this.entries.get(path.toLowerCase());
    if (entry && !this.pictures.has(entry)) {
      if ((this.left.pictures -= entry.size) < 0)
        throw tooLarge(`${LIMITS.pictures / MEGABYTE} MB of pictures`);
      this.pictures.set(entry, entry.unpack());
    }
    return entry && this.pictures.get(entry);
  }

  private part(path: string): Part {
    const known = this.parts.get(path);
    if (known) return known;
    const folder = posix.dirname(path);
    const listed = this.xml(posix.join(folder, '_rels', `${posix.basename(path)}.rels`)).children;
    const relationships = new Map(
      listed.map(({ attributes: { Id, Type = '', Target = '', TargetMode } }) => {
        const isExternal = TargetMode === 'External';
        const target = isExternal ? Target : posix.resolve('/', folder, Target).slice(1);
        return [Id, { type: posix.basename(Type), target, isExternal }];
      }),
    );
    const part = { root: this.xml(path), relationships };
    this.parts.set(path, part);
    return part;
  }

  private xml(path: string): Element {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) return NOTHING;
    if ((this.left.xml -= entry.size) < 0)
      throw tooLarge(`${LIMITS.xml / MEGABYTE} MB of text and formatting`);
    const bytes = entry.unpack();
    // The tree of an element takes far more memory than its bytes do.
    for (let at = bytes.indexOf(0x3c); at >= 0; at = bytes.indexOf(0x3c, at + 1))
      if (--this.left.tags < 0) throw tooLarge(`${LIMITS.tags} XML tags`);
    const charset = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    return parsePart(path, new TextDecoder(charset).decode(bytes));
  }
}

const notWord = (): ImportError =>
  new ImportError(undefined, 'it is not a Word document', 'Check that its name has the right ending.');

/** Word keeps both an encrypted file and one in its old format as a compound file, which is no ZIP archive. */
function checkSignature(bytes: Buffer): void {
  if (bytes.toString('latin1', 0, 2) === 'PK') return;
  if (bytes.toString('hex', 0, 4) !== COMPOUND_FILE) throw notWord();
  if (bytes.includes('EncryptedPackage', 0, 'utf16le')) throw encrypted();
  throw new ImportError(undefined, "it is in Word's old format", 'Save it as a Word Document (.docx).');
}
