import { posix } from 'node:path';
import parseValues, { type Node } from 'postcss-value-parser';
import type { Settings } from '../../config/settings';
import { readNamedFile } from '../../expand/named-files';
import type { Directive } from '../../syntax/paragraph';
import { Slugs } from '../web/names';
import type { OutputFile, WriterContext } from '../writer';

interface FoundFile {
  readonly found: string;
  readonly bytes: Uint8Array;
}

const FOLDER = 'assets';
const STYLE_SHEET = 'custom.css';
/** Beside the style sheet, for all that it names. */
const NAMED_FOLDER = 'custom';
const MOST_FILES = 1000;

/** A stranger's style sheet must not be able to publish a private file, so only these kinds are copied. */
const COPIED = /\.(css|png|jpe?g|gif|webp|avif|svg|ico|cur|woff2?|ttf|otf|eot)$/i;
/** An address on the web, from the top of the server, or within the page. */
const NOT_A_FILE = /^([a-z][a-z\d+.-]*:|[/#?]|$)/i;

/** The author's style sheet first, and then the pictures, fonts and style sheets that it names. */
export function copyOwnStyleSheet(settings: Settings, context: WriterContext): OutputFile[] {
  const path = settings.get('site-stylesheet') ?? '';
  const directive = settings.lastUse('site-stylesheet')?.directive;
  try {
    const copier = new StyleSheetCopier(directive, context);
    const { found, bytes } = copier.find(path);
    return copier.copyAll(posix.normalize(found.replaceAll('\\', '/')), bytes);
  } catch (error) {
    context.report.error('unreadable-file', directive, {
      message: `cannot read the style sheet '${path}': ${(error as Error).message}`,
      hint: 'Give its path relative to this source file.',
    });
    return [];
  }
}

class StyleSheetCopier {
  /** By path from the source file. Each name is relative to `FOLDER`. */
  private readonly files = new Map<string, OutputFile>();
  private readonly slugs = new Slugs();

  constructor(
    private readonly directive: Directive | undefined,
    private readonly context: WriterContext,
  ) {}

  copyAll(first: string, bytes: Uint8Array): OutputFile[] {
    this.files.set(first, { name: STYLE_SHEET, bytes });
    const copies: OutputFile[] = [];
    // The map grows as style sheets name more files, and the loop reaches those too.
    for (const [path, file] of this.files) {
      const copy = file.name.endsWith('.css') ? this.withNewAddresses(path, file) : file.bytes;
      copies.push({ name: `${FOLDER}/${file.name}`, bytes: copy });
    }
    return copies;
  }

  /** A file, and its path as the disk spells it. A misspelling is reported at the directive. */
  find(path: string): FoundFile {
    const { host, report } = this.context;
    const read = (found: string, beside?: string): FoundFile => ({
      found,
      bytes: host.readFile(found, beside),
    });
    const typed = this.directive?.values[0];
    if (!typed) return read(path);
    return readNamedFile(
      path === typed.text ? typed : { ...typed, text: path, end: typed.start },
      host,
      report,
      read,
    );
  }

  /** Latin-1 keeps every byte as it is, whatever the style sheet's charset. */
  private withNewAddresses(path: string, { name, bytes }: OutputFile): Uint8Array {
    const css = withoutUtf16(Buffer.from(bytes)).toString('latin1');
    let [copy, copied] = ['', 0];
    for (const node of addressesIn(parseValues(css).nodes)) {
      const [, typed = '', suffix = ''] = /^([^?#]*)(.*)$/s.exec(node.value) ?? [];
      const target = NOT_A_FILE.test(node.value) ? undefined : this.add(fileNameOf(typed), path);
      if (!target) continue;
      const address = Buffer.from(posix.relative(`/${posix.dirname(name)}`, `/${target}`)).toString('latin1');
      const quote = node.type === 'string' ? node.quote : '';
      copy += css.slice(copied, node.sourceIndex) + quote + address + suffix + quote;
      copied = node.sourceEndIndex;
    }
    return Buffer.from(copy + css.slice(copied), 'latin1');
  }

  /** The name of a file's copy, or none after a warning. */
  private add(typed: string, styleSheet: string): string | undefined {
    const path = posix.join(posix.dirname(styleSheet), typed);
    try {
      const file = this.files.get(path) ?? this.read(path);
      this.files.set(path, file);
      return file.name;
    } catch (error) {
      this.context.report.warn('broken-link', this.directive, {
        message: `cannot copy '${typed}', which the style sheet '${styleSheet}' names: ${(error as Error).message}`,
        hint: 'Give the path of a picture, a font or a style sheet, relative to the style sheet that names it.',
      });
      return undefined;
    }
  }

  private read(path: string): OutputFile {
    if (!COPIED.test(path)) throw new Error('it is not a picture, a font or a style sheet');
    if (this.files.size > MOST_FILES) throw new Error(`more than ${MOST_FILES} files are named`);
    const { bytes } = this.find(path);
    const { name, ext } = posix.parse(path);
    return { name: `${NAMED_FOLDER}/${this.slugs.unique(name, 'file')}${ext.toLowerCase()}`, bytes };
  }
}

/** Windows PowerShell saves text as UTF-16, in which addresses could not be found. Its byte order mark is kept. */
function withoutUtf16(bytes: Buffer): Buffer {
  return bytes[0] === 0xff && bytes[1] === 0xfe ? Buffer.from(bytes.toString('utf16le')) : bytes;
}

/** What `url()` holds, and the strings of `image-set()` and after `@import`, in order. */
function addressesIn(nodes: readonly Node[], stringsAreAddresses = false): Node[] {
  const solid = nodes.filter(({ type }) => type !== 'space' && type !== 'comment');
  return solid.flatMap((node, at) => {
    if (node.type === 'string')
      return stringsAreAddresses || /@import$/i.test(solid[at - 1]?.value ?? '') ? [node] : [];
    if (node.type !== 'function') return [];
    if (/(?<![\w-])url$/i.test(node.value)) return node.nodes.slice(0, 1);
    return addressesIn(node.nodes, /image-set$/i.test(node.value));
  });
}

/** Undoes the escapes of CSS and of addresses. `typed` has a character for each byte of UTF-8. */
function fileNameOf(typed: string): string {
  const bytes = typed
    .replace(/\\([^\da-f])/gi, '$1')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return Buffer.from(bytes, 'latin1').toString();
}
