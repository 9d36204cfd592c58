import type { Document, Section } from '../../document/model';
import { plainText } from '../../document/plain-text';

/** Gives a section's file or fragment its name. */
export type Template = (section: Section) => string;

export function readTemplate(typed: string, document: Document): Template {
  const pieces = typed.split(/%(.?)/s);
  return (section) =>
    pieces.reduce((name, piece, at) => name + (at % 2 ? meaningOf(piece, section, document) : piece), '');
}

/** A code with nothing to show stands for the title. */
function meaningOf(code: string, section: Section, document: Document): string {
  const { number, designation, keyword } = section;
  if (code === '' || code === '%') return code;
  if (code === 'n' && number) return designation + number;
  if (code === 'b' && number) return designation.slice(0, 1) + number;
  if (code === 'k' && keyword) return keyword;
  return plainText(section.title, document);
}

/** Hands out names, numbering any that is taken: `a`, `a-2`, `a-3`. */
class UniqueNames {
  /** For each name in use, the last number tried after it. */
  protected readonly taken = new Map<string, number>();

  constructor(private readonly ignoreCase = false) {}

  protected claim(stem: string, extension = ''): string {
    const { taken } = this;
    const wanted = stem + extension;
    const key = this.keyOf(wanted);
    let number = taken.get(key);
    if (number === undefined) {
      taken.set(key, 1);
      return wanted;
    }
    let name = wanted;
    while (taken.has(this.keyOf(name))) name = `${stem}-${++number}${extension}`;
    taken.set(this.keyOf(name), 1).set(key, number);
    return name;
  }

  private keyOf(name: string): string {
    return this.ignoreCase ? name.toLowerCase() : name;
  }
}

const LONGEST_FILE_NAME = 255;
/** Leaves room for a number. */
const SHORTENED_STEM = 200;

export class FileNames extends UniqueNames {
  /** The names given in place of those that no file system would take. */
  readonly shortened = new Set<string>();

  /** A free name like `wanted`, of only those characters that are safe everywhere. */
  make(wanted: string): string {
    const safe = wanted.replace(/[^\w+.=-]/g, '');
    if (safe.length > LONGEST_FILE_NAME) {
      const name = this.claim(safe.slice(0, SHORTENED_STEM), /\.\w{1,8}$/.exec(safe)?.[0]);
      this.shortened.add(name);
      return name;
    }
    return this.reserve(/^\.{0,2}$/.test(safe) ? 'anon.html' : safe);
  }

  /** `name` as it is, unless it is taken. */
  reserve(name: string): string {
    const dot = name.lastIndexOf('.');
    return dot < 0 ? this.claim(name) : this.claim(name.slice(0, dot), name.slice(dot));
  }
}

/** The anchor names of one page. */
export class FragmentNames extends UniqueNames {
  private readonly counts = { i: 0, p: 0 };

  make(wanted: string): string {
    return this.claim(wanted.replace(/^[^A-Za-z]+|[^\w:.-]/g, '') || 'anon');
  }

  /** The next name for an index term or for a paragraph with a keyword. */
  next(prefix: 'i' | 'p'): string {
    const name = prefix + this.counts[prefix]++;
    // These come last and never repeat, so only a heading can have taken one.
    return this.taken.has(name) ? this.claim(name) : name;
  }
}
