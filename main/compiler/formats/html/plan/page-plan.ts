import type { Reporter } from '../../../diagnostics/diagnostic';
import type { Document, Picture, Section } from '../../../document/model';
import type { Span } from '../../../source/source-file';
import type { Footnote, Inline } from '../../../syntax/inline';
import type { Anchored } from '../../web/body-options';
import { FileNames, FragmentNames, type NameFault, readTemplate, type Template } from './names';
import type { PageSettings } from './page-settings';
import { needsRaster } from './pictures';

/** Something with a heading: a section, the top of the document, or the index. */
export interface Part {
  readonly content: Section | 'top' | 'index';
  /** 0 for the top, and 1 for chapters and the index. */
  readonly depth: number;
  readonly page: Page;
  readonly parent: Part | undefined;
  readonly children: Part[];
  readonly fragments: readonly string[];
}

export interface Page {
  readonly name: string;
  /** Its place in reading order. */
  readonly position: number;
  readonly parts: Part[];
  readonly fragments: FragmentNames;
}

export interface PlanOptions {
  /** False when a help viewer's index pane takes its place. */
  readonly indexPage: boolean;
  /** The name of the only page, when the command line gave one. */
  readonly exactName?: string | undefined;
}

/** The anchors of a footnote's text and of its mark, which are on one page. */
export interface NoteAnchors {
  readonly note: string;
  readonly mark: string;
}

const NAME_FAULTS: Readonly<Record<NameFault, string>> = {
  'too long': 'its name would be too long for a file',
  device: 'Windows keeps its name for a device',
  case: 'Windows and macOS would take its name for that of another file',
};

/** Decides which page everything goes on, and what each page and anchor is called. */
export class PagePlan {
  readonly pages: Page[] = [];
  readonly top: Part;
  readonly index: Part | undefined;
  readonly fileNames: FileNames;
  private readonly parts = new Map<Section, Part>();
  private readonly anchors = new Map<Anchored, readonly string[]>();
  private readonly notes = new Map<Footnote, NoteAnchors>();
  private readonly pictureNames = new Map<string, string>();

  constructor(
    readonly document: Document,
    readonly settings: PageSettings,
    { indexPage, exactName }: PlanOptions,
    private readonly report: Reporter,
  ) {
    this.fileNames = new FileNames(settings.family === 'chm' ? 'archive' : 'disk');
    const single = settings.get('leaf-level') === 0;
    const topName =
      single && exactName !== undefined
        ? this.fileNames.reserve(exactName)
        : this.nameByDirective(single ? 'single-filename' : 'contents-filename');
    this.top = this.addPart('top', undefined, this.addPage(topName), []);
    const fileName = readTemplate(settings.get('template-filename'), document);
    const anchors = settings.fragmentTemplates.map((template) => readTemplate(template, document));
    document.sections.forEach((section) => this.addSection(section, fileName, anchors));
    if (indexPage && document.index.entries.length > 0) {
      const page = single ? this.top.page : this.addPage(this.nameByDirective('index-filename'));
      this.index = this.addPart('index', this.top, page, [settings.indexText]);
    }
    this.nameParagraphs();
    this.nameIndexTerms();
    this.namePictures();
  }

  /** The part for a section, or the top for the preamble. */
  partOf(section: Section | undefined): Part {
    return (section && this.parts.get(section)) ?? this.top;
  }

  /** Empty for the index page, and for the first page of a document with no title. */
  titleOf({ parts }: Page): readonly Inline[] {
    const content = parts[0]?.content;
    if (typeof content === 'object') return content.title;
    return (content === 'top' && this.document.titles.at(-1)?.inlines) || [];
  }

  anchorsOf(node: Anchored): readonly string[] {
    return this.anchors.get(node) ?? [];
  }

  noteAnchors(footnote: Footnote): NoteAnchors {
    const { number = 0, section } = this.document.footnotes.get(footnote) ?? {};
    const { fragments } = this.partOf(section).page;
    const anchors = this.notes.get(footnote) ?? {
      note: fragments.make(`note${number}`),
      mark: fragments.make(`note-mark${number}`),
    };
    this.notes.set(footnote, anchors);
    return anchors;
  }

  /** What a picture's copy is called, beside the pages. */
  pictureName(picture: Picture): string {
    return this.pictureNames.get(picture.name) ?? this.wantedName(picture);
  }

  private wantedName(picture: Picture): string {
    return this.settings.family === 'chm' && needsRaster(picture) ? `${picture.name}.png` : picture.name;
  }

  /** A free name like `wanted`. A change that Halibut would not make gets a warning at `source`. */
  private nameFile(kind: 'page' | 'picture', wanted: string, source: Span | undefined, hint: string): string {
    const { name, fault } = this.fileNames.make(wanted);
    if (fault) {
      const message = `this ${kind} is written as '${name}', because ${NAME_FAULTS[fault]}`;
      this.report.warn(fault === 'too long' ? 'changed-name' : 'unportable-name', source, { message, hint });
    }
    return name;
  }

  private nameByDirective(key: 'single-filename' | 'contents-filename' | 'index-filename'): string {
    const { settings } = this;
    const hint = `Choose another name with \\cfg{${settings.family}-${key}}.`;
    return this.nameFile('page', settings.get(key), settings.uses(key).at(-1)?.directive, hint);
  }

  private addPage(name: string): Page {
    const page = { name, position: this.pages.length, parts: [], fragments: new FragmentNames() };
    this.pages.push(page);
    return page;
  }

  private addPart(content: Part['content'], parent: Part | undefined, page: Page, anchors: string[]): Part {
    const fragments = anchors.map((name) => page.fragments.make(name));
    const depth = typeof content === 'object' ? content.depth : parent ? 1 : 0;
    const children: Part[] = [];
    const part = { content, depth, page, parent, children, fragments };
    parent?.children.push(part);
    page.parts.push(part);
    return part;
  }

  private addSection(section: Section, fileName: Template, anchors: readonly Template[]): void {
    const parent = this.partOf(section.parent);
    const hint = `Change the title or keyword, or \\cfg{${this.settings.family}-template-filename}.`;
    const page =
      section.depth > this.settings.leafDepth
        ? parent.page
        : this.addPage(this.nameFile('page', fileName(section), section, hint));
    const part = this.addPart(
      section,
      parent,
      page,
      anchors.map((anchor) => anchor(section)),
    );
    this.parts.set(section, part);
    this.anchors.set(section, part.fragments);
  }

  /** Numbered items and bibliography entries are counted in the order of their keywords. */
  private nameParagraphs(): void {
    const { keywords } = this.document;
    const others = [...keywords.values()].filter(({ node }) => node.kind !== 'section');
    for (const { node, section } of others.sort((a, b) => (a.definition.text < b.definition.text ? -1 : 1))) {
      this.anchors.set(node, [this.partOf(section).page.fragments.next('p')]);
    }
  }

  private nameIndexTerms(): void {
    for (const { term, section } of this.document.index.places)
      this.anchors.set(term, [this.partOf(section).page.fragments.next('i')]);
  }

  private namePictures(): void {
    for (const [image, picture] of this.document.pictures) {
      const { name } = picture;
      if (!this.pictureNames.has(name))
        this.pictureNames.set(
          name,
          this.nameFile('picture', this.wantedName(picture), image, "Rename the picture's file."),
        );
    }
  }
}

/** A part's children all share its page, or all have their own. */
export function hasPagesBelow({ children, page }: Part): boolean {
  return children.length > 0 && children[0]?.page !== page;
}

/** The address of a fragment on one page, as seen from another or the same. */
export function addressOf(page: Page, fragment: string | undefined, from: Page): string {
  return (page === from ? '' : page.name) + (fragment === undefined ? '' : `#${fragment}`);
}
