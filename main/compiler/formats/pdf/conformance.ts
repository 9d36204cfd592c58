import type { PdfStandard } from '../../config/directives/paper';
import type { Problem, Reporter } from '../../diagnostics/diagnostic';
import type { Document } from '../../document/model';
import type { Span } from '../../source/source-file';
import type { Face } from '../../typeset/paper/fonts/face';
import type { PictureItem } from '../../typeset/paper/model/line';
import type { Layout, Page } from '../../typeset/paper/model/page';
import type { PageRasters } from '../../typeset/paper/output/rasters';

const NAMES: Readonly<Record<PdfStandard, string>> = { 'ua-1': 'PDF/UA-1', 'a-2b': 'PDF/A-2b' };
/** In bytes, for any string in a PDF/A file. */
const LONGEST_STRING = 32767;

/**
 * Finds what keeps a manual from meeting the standards that it asks for. The writer sees to all that is within its own
 * power, so these are the things that only the author can change.
 */
export class Conformance {
  private readonly unmet = new Set<PdfStandard>();
  private readonly faces = new Set<Face>();
  /** The directive that asked, for a problem that has no place of its own. */
  private readonly request: Span | undefined;

  constructor(
    private readonly document: Document,
    private readonly layout: Layout,
    private readonly report: Reporter,
  ) {
    const { settings } = document;
    this.request = (settings.lastUse('pdf-standard') ?? settings.lastUse('theme'))?.directive;
    if (!layout.title?.trim())
      this.fail(['ua-1'], this.request, {
        message: 'the manual has no title',
        hint: 'Add a \\title paragraph.',
      });
    if (!LANGUAGE_TAG.test(layout.language ?? '')) {
      this.fail(layout.language ? ['ua-1', 'a-2b'] : ['ua-1'], this.request, {
        message: "the manual's language is not known",
        hint: 'Give its tag, as in \\cfg{language}{en}.',
      });
    }
    this.checkLength(layout.title ?? '', document.titles.at(-1));
    for (const key of ['subtitle', 'author'] as const) {
      const text = key === 'author' ? layout.authors.join(', ') : layout.subtitle;
      this.checkLength(text ?? '', settings.lastUse(key)?.directive);
    }
  }

  /** The standards that the file may claim, once every page has been checked. */
  get met(): PdfStandard[] {
    return this.layout.standards.filter((standard) => !this.unmet.has(standard));
  }

  checkPage({ marks, links }: Page, rasters: PageRasters): void {
    if (this.layout.standards.length === 0) return;
    for (const { items, element } of marks) {
      for (const item of items) {
        if (item.kind === 'picture') this.checkPicture(item, element !== undefined, rasters);
        else if (!this.faces.has(item.font.face)) this.checkFace(item.font.face);
      }
    }
    for (const { target } of links) if (typeof target === 'string') this.checkLength(target, this.request, 9);
  }

  private checkPicture({ picture, image }: PictureItem, isContent: boolean, rasters: PageRasters): void {
    // The description of a `\G` is only the name of its file.
    if (isContent && (image.optional || !image.description.trim())) {
      this.fail(['ua-1'], image, {
        message: 'this picture has no description',
        hint: `Say what it shows, as in \\image{${image.path.text}}{The main window}.`,
      });
    }
    this.checkLength(image.description, image);
    const raster = rasters.get(picture);
    if (raster && 'colorSpace' in raster && raster.colorSpace === 'DeviceCMYK')
      this.fail(['a-2b'], image, { message: 'this picture is in CMYK', hint: 'Save it again in RGB.' });
  }

  private checkFace(face: Face): void {
    this.faces.add(face);
    if (face.source.outlines.kind !== 'resident') return;
    const { name } = face.traits;
    const uses = this.document.settings.all;
    const cause =
      uses.find(({ key }) => key === 'paper-embed-all-fonts') ??
      uses.find(({ values }) => values.includes(name));
    this.fail(['ua-1', 'a-2b'], cause?.directive ?? this.request, {
      message: `the font ${name} is not embedded`,
      hint: 'Leave paper-embed-all-fonts on, and add the file of any font that has only its metrics among the inputs.',
    });
  }

  /** `growth` is the most bytes that a character becomes. */
  private checkLength(text: string, span: Span | undefined, growth = 2): void {
    if ((text.length + 1) * growth <= LONGEST_STRING) return;
    this.fail(['a-2b'], span, { message: `"${text.slice(0, 30)}…" is too long`, hint: 'Shorten it.' });
  }

  private fail(standards: readonly PdfStandard[], span: Span | undefined, { message, hint }: Problem): void {
    const asked = standards.filter((standard) => this.layout.standards.includes(standard));
    if (asked.length === 0) return;
    for (const standard of asked) this.unmet.add(standard);
    this.report.warn('not-conforming', span, {
      message: `${message}, so the PDF does not meet ${asked.map((standard) => NAMES[standard]).join(' or ')}`,
      hint: `${hint} Or do without, with \\cfg{pdf-standard}{none}.`,
    });
  }
}

const LANGUAGE_TAG = /^[a-z]{1,8}(-[a-z\d]{1,8})*$/i;
