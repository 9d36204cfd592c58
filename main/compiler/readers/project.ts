// Lays out manuals as the files of a project: a source for each chapter, the pictures, and the report.
import { createHash } from 'node:crypto';
import type { ExportTarget, Project, ProjectDocument } from '../../../shared/project';
import { EMPTY_PROJECT, newDocument } from '../../../shared/project-edits';
import { PICTURE_TYPES } from '../pictures/header';
import { inspectPicture } from '../pictures/inspect';
import { NOT_ASCII } from '../source/characters';
import { withoutHeadingNumbers } from './heading-numbers';
import { mendLevels, stemOf } from './outline';
import { fitBlocks } from './print/fit-blocks';
import { tidyText } from './print/fit-inlines';
import { keywordFrom, Keywords, Names } from './print/keywords';
import { escapeText, printBlocks, wrap } from './print/printer';
import { placeName } from './reader';
import { type Block, type Image, isMark, type Manual, type Origin } from './tree';

/** Something that had no equivalent, with its place in the input and in the new source. */
export interface ReportLine {
  readonly message: string;
  readonly origin: Origin;
  readonly source: string;
  readonly line: number;
}

export interface ImportedProject {
  /** For the project file, without its ending. */
  readonly name: string;
  readonly project: Project;
  /** By their paths within the project. */
  readonly files: ReadonlyMap<string, string | Uint8Array>;
  readonly report: readonly ReportLine[];
}

export const REPORT_FILE = 'import-report.txt';

/** Windows keeps these names for devices. */
const DEVICES = ['con', 'prn', 'aux', 'nul', ...[...'123456789'].flatMap((n) => [`com${n}`, `lpt${n}`])];

export const describeLoss = ({ origin, source, line, message }: ReportLine): string =>
  `${placeName(origin)} -> ${source}:${line}: ${message}`;

export function layOutProject(manuals: readonly Manual[]): ImportedProject {
  const layout = new Layout();
  const documents = manuals.map((manual) => layout.add(manual));
  const { files, report } = layout;
  if (report.length > 0) files.set(REPORT_FILE, `${report.map(describeLoss).join('\n')}\n`);
  const name = keywordFrom(documents.length === 1 ? (documents[0]?.name ?? '') : '', 'manual');
  return { name: new Names(DEVICES).take(name), project: { ...EMPTY_PROJECT, documents }, files, report };
}

class Layout {
  readonly files = new Map<string, string | Uint8Array>();
  readonly report: ReportLine[] = [];
  private readonly sourceNames = new Names(DEVICES);
  private readonly pictureNames = new Names(DEVICES);
  /** By a digest of their bytes. */
  private readonly pictures = new Map<string, string>();

  add(manual: Manual): ProjectDocument {
    const blocks = withoutHeadingNumbers(
      mendLevels(fitBlocks(manual.blocks, (image) => this.placePicture(image))),
    );
    const keywords = new Keywords(blocks);
    const front = frontMatter(manual);
    if (manual.manIdentity) {
      const [name = '', section = ''] = manual.manIdentity;
      const stem = fileName(name.toLowerCase(), 'page');
      const source = this.addSource(stem, blocks, keywords, front);
      const filename = `${source.replace(/\.but$/, '')}.${fileName(section.toLowerCase(), '1')}`;
      const targets = [target('man', filename), target('html', `${filename}.html`)];
      return { ...newDocument(`${stem}(${section})`, [source]), targets };
    }
    const [preamble = [], ...chapters] = splitChapters(blocks);
    const sources = [this.addSource('title', preamble, keywords, front)];
    for (const chapter of chapters) {
      const heading = chapter.find((block) => block.kind === 'heading');
      sources.push(
        this.addSource(keywordFrom(heading ? keywords.of(heading) : '', 'chapter'), chapter, keywords),
      );
    }
    const title = tidyText(manual.title ?? '').trim() || 'Manual';
    const pdf = `${new Names(DEVICES).take(keywordFrom(title, 'manual'))}.pdf`;
    return { ...newDocument(title, sources), targets: [target('site'), target('pdf', pdf)] };
  }

  private addSource(stem: string, blocks: readonly Block[], keywords: Keywords, front = ''): string {
    const source = `${this.sourceNames.take(stem)}.but`;
    const { text, losses } = printBlocks(blocks, keywords, front);
    const charset = NOT_ASCII.test(text) ? `\\cfg{input-charset}{UTF-8}\n${front ? '' : '\n'}` : '';
    const offset = charset.split('\n').length - 1;
    this.files.set(source, `${charset}${text}\n`);
    for (const { loss, line } of losses)
      this.report.push({ message: loss.message, origin: loss.origin, source, line: line + offset });
    return source;
  }

  private placePicture(image: Image): Image {
    const digest = createHash('sha256').update(image.bytes).digest('hex');
    let name = this.pictures.get(digest);
    if (name === undefined) {
      const [extension] = PICTURE_TYPES[inspectPicture(image.bytes).type].extensions;
      name = `pictures/${this.pictureNames.take(fileName(stemOf(image.name), 'picture'))}.${extension}`;
      this.pictures.set(digest, name);
      this.files.set(name, image.bytes);
    }
    return { ...image, name, width: usableWidth(image.width) };
  }
}

const target = (format: string, filename?: string): ExportTarget => ({
  format,
  folder: 'build',
  filename,
  directives: [],
});

const fileName = (wanted: string, otherwise: string): string =>
  wanted
    .replace(/[^\p{L}\p{N}_.+-]+/gu, '-')
    .replace(/^[.-]+/, '')
    .slice(0, 60) || otherwise;

function usableWidth(width = ''): string | undefined {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)(%|pt|px|mm|cm|in)$/.exec(width) ?? [];
  const most = unit === '%' || unit === 'cm' || unit === 'in' ? 100 : 5000;
  return Number(amount) > 0 && Number(amount) <= most ? width : undefined;
}

/** The preamble, then each chapter with the marks that come straight before its heading. */
function splitChapters(blocks: readonly Block[]): Block[][] {
  const parts: Block[][] = [[]];
  for (const block of blocks) {
    if (block.kind === 'heading' && block.level === 1) {
      const last = parts.at(-1) ?? [];
      let end = last.length;
      while (end > 0 && isMark(last[end - 1] as Block)) end--;
      parts.push(last.splice(end));
    }
    parts.at(-1)?.push(block);
  }
  return parts;
}

function frontMatter({ title, subtitle, authors = [], copyright, language, manIdentity }: Manual): string {
  const plain = (value: string): string => escapeText(tidyText(value).trim());
  const directive = (key: string, ...values: string[]): string =>
    `\\cfg{${key}}{${values.map(plain).join('}{')}}`;
  const directives = manIdentity
    ? [directive('man-identity', ...manIdentity), directive('man-code-hyphens', 'true')]
    : [directive('theme', 'modern')];
  if (language && /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i.test(language))
    directives.push(directive('language', language));
  if (subtitle) directives.push(directive('subtitle', subtitle));
  for (const author of authors) directives.push(directive('author', author));
  const paragraphs = [directives.join('\n')];
  if (title && plain(title)) paragraphs.push(wrap(`\\title ${plain(title)}`));
  if (copyright && plain(copyright)) paragraphs.push(wrap(`\\copyright ${plain(copyright)}`));
  return `${paragraphs.join('\n\n')}\n\n`;
}
