import type { Document, Section } from '../../../document/model';
import { plainText } from '../../../document/plain-text';
import { avoidDeviceName } from '../../web/names';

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

  /** `name` as it is, unless it is taken. A number goes before its extension. */
  reserve(name: string): string {
    const dot = name.lastIndexOf('.');
    return dot < 0 ? this.claim(name) : this.claim(name.slice(0, dot), name.slice(dot));
  }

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

  /** Two names are the same if they have the same key. */
  protected keyOf(name: string): string {
    return name;
  }
}

const LONGEST_FILE_NAME = 255;
/** Leaves room for a number. */
const SHORTENED_STEM = 200;

/** Why a file cannot have the name that Halibut would give it. */
export type NameFault = 'too long' | 'device' | 'case';

export interface FileName {
  readonly name: string;
  readonly fault: NameFault | undefined;
}

/** Names for the files of one output, which stay apart on every file system and in every help viewer. */
export class FileNames extends UniqueNames {
  /** The names that Halibut would have given, for which case counts. */
  private readonly halibuts = new UniqueNames();

  /** Inside a CHM file, a name such as aux.html does no harm, and a program may open a topic by it. */
  constructor(private readonly place: 'disk' | 'archive') {
    super();
  }

  /** A free name like `wanted`, of only those characters that are safe everywhere. */
  make(wanted: string): FileName {
    const stripped = wanted.replace(/[^\w+.=-]/g, '');
    const safe = /^\.{0,2}$/.test(stripped) ? 'anon.html' : stripped;
    if (safe.length > LONGEST_FILE_NAME) {
      const name = this.claim(safe.slice(0, SHORTENED_STEM), /\.\w{1,8}$/.exec(safe)?.[0]);
      return { name, fault: 'too long' };
    }
    const usable = this.place === 'disk' ? avoidDeviceName(safe) : safe;
    const name = this.reserve(usable);
    if (usable !== safe) return { name, fault: 'device' };
    return { name, fault: name === this.halibuts.reserve(safe) ? undefined : 'case' };
  }

  /** Windows and macOS ignore case, and Windows ignores a final dot as well. */
  protected override keyOf(name: string): string {
    return name.toLowerCase().replace(/(?<!\.)\.+$/, '');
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
